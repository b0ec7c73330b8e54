include: [iacs/doors/platforms]
tables:
  platform_stress_table:
    title: Permissible stresses of mild steel
    clause: Pt III 10.7.4.3 and 12.2.5
    csv: |
      stress_case,normal_mpa,shear_mpa,equivalent_mpa
      A,145,80,160
      B,160,90,180
      C,185,105,200
      deck_support,110,65,120
    by: [{key: stress_case}]
---
subject: vehicle_platforms
quantities:
  serves_as_deck: {clause: Pt III 10.7.2.9 and 12.1.1.1, formula: not is_ramp or loaded_at_sea}
checks:
  platform.cases_recorded:
    title: Every load case is on record, for the girders and the supports
    clause: Pt III 10.7.3.1 and 12.2.5
    applies: >-
      is_ramp and count(platform_cases, where=platform_case != "at_sea") < 8
      or serves_as_deck and count(platform_cases, where=platform_case == "at_sea") < 2
    holds: missing("platform_cases")
  platform.kerb_height:
    title: Height of the kerbs of a ramp
    clause: Pt III 10.7.2.6
    applies: is_ramp
    actual: kerb_height_mm
    at_least: 300
    unit: mm
  platform.advised_kerb_height:
    title: Advised height of the kerbs
    clause: Pt III 10.7.2.6
    force: guidance
    applies: is_ramp
    actual: kerb_height_mm
    at_least: 500
    unit: mm
  platform.quay_pressure:
    title: Pressure of the ramp on the quay
    clause: Pt III 10.7.2.3
    applies: platform_kind == "external_ramp"
    actual: quay_pressure_t_m2
    at_most: 8
    unit: t/m2
  platform.no_ropes:
    title: A movable deck does not hang on ropes
    clause: Pt III 12.2.2
    applies: serves_as_deck
    holds: not wire_suspended
  platform.local_scantlings:
    title: Plating and stiffeners meet Part II
    clause: Pt III 10.7.4.1 and 12.2.4
    checklist: true
  platform.ramp_drive:
    title: The ramp has a reserve drive that works in frost, can be held anywhere, lowered without power and locked, and is watertight where it closes the hull
    clause: Pt III 10.7.2.1, 10.7.2.2 and 10.7.2.10
    applies: is_ramp
    checklist: true
  platform.ramp_outfit:
    title: The ramp has a transition flap, anti-skid bars, tapered kerb ends, flushing and drains, and heating where ice can form
    clause: Pt III 10.7.2.3 to 10.7.2.8
    applies: is_ramp
    checklist: true
  platform.load_patterns:
    title: The calculation covers the worst placing of vehicles, heel, trim and slope, ice and wind when stowed, and the test load
    clause: Pt III 10.7.3.2 to 10.7.3.4
    applies: is_ramp
    checklist: true
  platform.deck_make:
    title: The deck is a welded grillage that locks when stowed with its hoist unloaded; its supports were proved for every tier they carry, and against buckling
    clause: Pt III 12.2.1 to 12.2.5
    applies: serves_as_deck
    checklist: true
---
subject: platform_cases
clause: Pt III 10.7.4.3 and 12.2.5
quantities:
  judged_as_deck: not is_ramp or platform_case == "at_sea"
  is_deck_girder: judged_as_deck and platform_part == "girders"
  stress_case: >-
    "deck_support" if judged_as_deck else "B" if platform_case == "stowed" else "C" if platform_case == "overload_test" else "A"
  platform_factor: >-
    door_steel_table.factor(platform_yield_mpa) if platform_metal == "steel" else refer("The book gives no material factor for aluminium")
  rule_vertical_kpa:
    title: Weight and its inertia, over the area
    clause: Pt III 10.7.3 and 12.2.5
    formula: >-
      own_weight_kpa + vehicle_weight_kpa * (1 + 6 / sqrt(greatest_axle_t) / 9.81) if platform_case == "harbour"
      else own_weight_kpa * (1 + 4 / 9.81) if platform_case == "lifting"
      else own_weight_kpa * (1 + sea_acceleration_m_s2 / 9.81) if platform_case == "stowed"
      else (own_weight_kpa + vehicle_weight_kpa) * (1 + sea_acceleration_m_s2 / 9.81 if is_deck_girder else 1)
    notes: [The acceleration of moving vehicles is put on the vehicles alone. A ramp is taken to be lifted empty.]
  case_underloaded: platform_case != "overload_test" and case_vertical_kpa < rule_vertical_kpa
  normal_limit_mpa: platform_stress_table.normal_mpa(stress_case) / platform_factor
  shear_limit_mpa: platform_stress_table.shear_mpa(stress_case) / platform_factor
  equivalent_limit_mpa: hull_rule_stress_mpa if is_deck_girder else platform_stress_table.equivalent_mpa(stress_case) / platform_factor
  deflection_limit_mm: {clause: Pt III 10.7.4.3, formula: 1000 * case_span_m / 400}
checks:
  platform.vertical_load: {clause: Pt III 10.7.3 and 12.2.5}
  platform.equivalent_stress: {clause: 'Pt III 10.7.4.3, 12.2.4 and 12.2.5'}
  platform.deflection:
    clause: Pt III 10.7.4.3
    applies: platform_part == "girders" and is_ramp and platform_case != "overload_test"
  platform.normal_stress:
    title: Normal stress
    applies: not is_deck_girder
    actual: case_normal_mpa
    at_most: normal_limit_mpa
    unit: MPa
    refer_if: case_underloaded and case_normal_mpa <= normal_limit_mpa
    refer_because: The stress was not found under the rule's loads.
  platform.shear_stress:
    title: Shear stress
    applies: not is_deck_girder
    actual: case_shear_mpa
    at_most: shear_limit_mpa
    unit: MPa
    refer_if: case_underloaded and case_shear_mpa <= shear_limit_mpa
    refer_because: The stress was not found under the rule's loads.
