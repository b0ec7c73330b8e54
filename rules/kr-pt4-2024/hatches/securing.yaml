include: [iacs/hatches/cleats, iacs/hatches/supports]
subject: hatch_cleats
quantities:
  cleat_material_factor: {clause: Pt 4 Ch 2 504.4(1)}
  edge_span_m:
    clause: Guidance Pt 4 Ch 2 504.4(2)
    formula: max(design_cleat_spacing_m, 2.5 * corner_distance_m)
    notes: [The figure is lost; S_c is read as the greater distance from a corner to the next device.]
checks:
  hatch.cleat_area: {clause: Pt 4 Ch 2 504.4(1)}
  hatch.cleat_diameter: {clause: Pt 4 Ch 2 504.4(1)}
  hatch.edge_inertia: {clause: Pt 4 Ch 2 504.4(2)}
  hatch.cleat_spacing: {clause: Pt 4 Ch 2 504.2}
  hatch.cleat_stress:
    clause: Pt 4 Ch 2 504.4(3) and 506.2
    applies: cleat_type == "special" or lashed_cargo_t > 0 and not anti_lift_omitted
---
subject: hatch_pads
tables:
  hatch_pad_table: {clause: Pt 4 Ch 2 Table 4.2.9}
checks:
  hatch.pad_pressure: {clause: Pt 4 Ch 2 507.1}
  hatch.pad_friction:
    clause: Pt 4 Ch 2 507.5
    refer_if: design_friction * pad_force_kn <= pad_side_capacity_kn * sqrt(pad_length_factor) < 0.5 * pad_force_kn
    refer_because: Enough only with a friction coefficient below 0.5, which needs the Society's consent.
---
subject: hatch_members
clause: Pt 4 Ch 2 505
quantities:
  type_2_stopper_kpa:
    clause: Pt 4 Ch 2 505.4
    formula: 0 if facing == "aft_end" else 230 if facing != "side" and not behind_forecastle and foremost_hatch else 175
  required_stopper_yield_kn: >-
    max(stopper_force_kn / 0.9, type_2_stopper_kpa * exposed_area_m2 / 0.8 if hatch_type_2_ship else 0)
checks:
  hatch.stopper_strength:
    clause: Pt 4 Ch 2 505
    refer_if: >-
      hatch_type_2_ship and required_stopper_yield_kn <= stopper_yield_force_kn < coaming_pressure_kpa * exposed_area_m2 / 0.9
    refer_because: Enough only if the coaming pressure of 203.2 does not act on stoppers; 505.2 and the note to 203 suggest that it does.
---
subject: hatches
quantities:
  hatch_tier_height_m: {clause: Pt 4 Ch 2 503.11(2), formula: "2.3"}
checks:
  hatch.cleat_construction: {clause: Pt 4 Ch 2 504.3}
  hatch.earthing: {clause: Pt 4 Ch 2 503.9}
  hatch.unsealed_coaming: {clause: Pt 4 Ch 2 503.11(1)}
  hatch.unsealed_deck_height: {clause: Pt 4 Ch 2 503.11(2)}
  hatch.unsealed_arrangement: {clause: Pt 4 Ch 2 503.11}
  hatch.gaskets_fitted:
    title: Only a container ship omits the gaskets
    clause: Pt 4 Ch 2 503.11
    applies: hatch_rules_apply and gaskets_omitted
    holds: ship_type == "container_ship"
  hatch.unsealed_panel_gap:
    title: Gap between panels without gaskets
    clause: Pt 4 Ch 2 503.11(5)
    applies: hatch_rules_apply and gaskets_omitted
    actual: panel_gap_mm
    less_than: 50
    unit: mm
  hatch.unsealed_gutters:
    title: Gutters are at least 65 mm high, and the gap at the coaming is at most 10 mm
    clause: Pt 4 Ch 2 503.11(4)
    applies: hatch_rules_apply and gaskets_omitted
    holds: gutter_height_mm >= 65 and coaming_gap_mm <= 10
  hatch.guide_height:
    title: Height of transverse guides that replace anti-lifting devices
    clause: Pt 4 Ch 2 506.3
    applies: hatch_rules_apply and anti_lift_omitted
    actual: guide_height_mm
    at_least: >-
      max(1.75 * sqrt(2 * guide_clearance_mm * guide_reach_mm + stopper_rise_mm ** 2) - 0.75 * stopper_rise_mm,
      skirt_height_mm + 150)
    unit: mm
    refer_if: not 10 <= guide_clearance_mm <= 40
    refer_because: The formula is for clearances of 10 to 40 mm.
    notes: ['Printed as a duty to omit the devices, read as leave to do so.']
