# Under 90 m, anchors and chains may be sized from the force of wind and current.
# A ship that records this method is judged by it in place of Table 4.8.1.
subject: wind_tiers
clause: Guidance Pt 4 Annex 4-4 1(3)
quantities:
  tier_drag_area_m2: >-
    0.8 * sin(radians(min(tier_front_angle_deg, 90))) * tier_front_area_m2
    + (0 if 4 * tier_height_m >= tier_length_m else 0.08 * tier_lateral_area_m2)
---
subject: anchoring_forces
clause: Guidance Pt 4 Annex 4-4 1
constants:
  anchoring_current_m_per_s: {value: 2.5, clause: Guidance Pt 4 Ch 8 101.4(2), title: Speed of the current}
  anchoring_wind_m_per_s: {value: 25, clause: Guidance Pt 4 Ch 8 101.4(2), title: Speed of the wind}
  anchoring_air_density:
    value: 1.22
    notes: [The density of air is printed as 122 kg/m³ and read as 1.22.]
quantities:
  anchored_block_coefficient:
    formula: anchored_displacement_t / (1.025 * anchored_length_m * anchored_breadth_m * anchored_draught_m)
    notes: ['Displacement is printed in m³ and read as tonnes, since it is divided by 1.025.']
  hull_form_factor: >-
    0.017 + 20 * anchored_block_coefficient / (anchored_length_m ** 2 * anchored_draught_m ** -0.5 * anchored_breadth_m ** -1.5)
  hull_friction_coefficient:
    formula: (1 + hull_form_factor) * 0.075 / (log10(anchoring_current_m_per_s * anchored_length_m / 1.054e-6) - 2) ** 2
    notes: ['The logarithm is printed with no base and read as base 10, as in the standard friction line.']
  current_force_kn: >-
    0.5 * 1.025 * hull_friction_coefficient * anchoring_current_m_per_s ** 2
    * first(wetted_surface_m2, 6 * anchored_displacement_t ** (2/3))
  anchoring_wind_pressure_kpa: 0.5 * anchoring_air_density * anchoring_wind_m_per_s ** 2 / 1000
  hull_wind_force_kn: anchoring_wind_pressure_kpa * (0.8 * sin(radians(bow_angle_deg)) * hull_front_area_m2 + 0.02 * hull_lateral_area_m2)
  tier_wind_force_kn: anchoring_wind_pressure_kpa * sum(wind_tiers, tier_drag_area_m2)
  case_force_kn: 2 * (current_force_kn + hull_wind_force_kn + tier_wind_force_kn)
---
subject: ships
clause: Guidance Pt 4 Annex 4-4 2
quantities:
  sized_by_direct_force: count(anchoring_forces) > 0 and rule_length_m < 90
  anchoring_force_kn:
    title: Static and dynamic force on the anchored ship
    formula: greatest(anchoring_forces, case_force_kn)
  direct_ordinary_anchor_kg: anchoring_force_kn / 7 * 100
  direct_chain_force_kn:
    title: Force that sizes the chain, raised to suit an anchor more than 7 % over its required mass
    clause: Guidance Pt 4 Annex 4-4 3(1)
    formula: greatest(anchors, direct_anchor_force_kn, where=anchor_use == "bower")
checks:
  direct_force.permitted:
    subject: anchoring_forces
    title: The ship is short enough for the direct force method
    clause: Pt 4 Table 4.8.1 Note 4
    actual: rule_length_m
    less_than: 90
    unit: m
---
subject: anchors
clause: Guidance Pt 4 Annex 4-4 2
applies: sized_by_direct_force and anchor_use == "bower"
quantities:
  direct_holding_ratio: 10 if anchor_type == "hhp" else 15 if anchor_type == "shhp" else 7
  direct_anchor_kg: anchoring_force_kn / direct_holding_ratio * 100
  direct_anchor_force_kn: mass_kg * direct_holding_ratio / 100 if mass_kg > 1.07 * direct_anchor_kg else anchoring_force_kn
checks:
  direct_force.anchor_mass:
    title: Mass of each bower anchor by the direct force method
    actual: mass_kg
    at_least: direct_anchor_kg * (anchor_on_wire_factor if anchors_on_wire else 1)
    unit: kg
    show: [anchoring_force_kn]
---
subject: chains
clause: Guidance Pt 4 Annex 4-4 3(1)
applies: sized_by_direct_force and chain_use == "bower"
quantities:
  direct_breaking_load_kn: direct_chain_force_kn * (6 if grade == 1 else 6.8 if grade == 2 else 7.5)
checks:
  direct_force.chain_strength:
    title: Breaking load of the chain by the direct force method, with 70 % of it as proof load
    actual: chain_breaking_load_kn
    at_least: direct_breaking_load_kn
    unit: kN
    fail_if: chain_proof_load_kn < 0.7 * direct_breaking_load_kn
  direct_force.chain_length:
    title: Length of each cable by the direct force method
    clause: Guidance Pt 4 Annex 4-4 3(2)
    applies: direct_ordinary_anchor_kg < 180 or settled_for_tug(floor_length_share == 1)
    fail_if: direct_ordinary_anchor_kg >= 180 and declared_number_doubt
    actual: length_m
    at_least: >-
      (30 * ln(direct_ordinary_anchor_kg) - 42 if direct_ordinary_anchor_kg < 180 else table_chain_length_m / 2)
      * (anchor_wire_length_factor if cable_kind == "wire" else 1)
    unit: m
    refer_if: direct_ordinary_anchor_kg >= 180 and direct_ordinary_anchor_kg > table_anchor_mass_kg
    refer_because: The anchor is heavier than the table's, and the Annex does not say whether its mass or the equipment number selects the length
    notes:
      - {when: direct_ordinary_anchor_kg >= 180, text: Each cable takes half the length that Table 4.8.1 gives for the equipment number.}
