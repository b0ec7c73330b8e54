examples:
  - title: Ramps and decks
    subject: vehicle_platforms
    given: {platform_kind: external_ramp, loaded_at_sea: false}
    cases:
      - {given: {kerb_height_mm: 300}, expect: {platform.kerb_height: pass, platform.kerb_height.required: 300}}
      - {given: {kerb_height_mm: 299.9}, expect: {platform.kerb_height: fail}}
      - {given: {kerb_height_mm: 500}, expect: {platform.advised_kerb_height: pass, platform.advised_kerb_height.required: 500}}
      - {given: {kerb_height_mm: 499.9}, expect: {platform.advised_kerb_height: fail}}
      - {given: {quay_pressure_t_m2: 8}, expect: {platform.quay_pressure: pass, platform.quay_pressure.required: 8}}
      - {given: {quay_pressure_t_m2: 8.001}, expect: {platform.quay_pressure: fail}}
      - {expect: {platform.cases_recorded: not_assessed, platform.no_ropes: none}}
      - {given: {platform_kind: movable_deck, wire_suspended: false}, expect: {platform.no_ropes: pass}}
      - {given: {platform_kind: movable_deck, wire_suspended: true}, expect: {platform.no_ropes: fail}}
  - title: Load cases
    subject: platform_cases
    given: {platform_kind: inner_ramp, platform_area_m2: 200, platform_mass_t: 25, vehicles_mass_t: 40, greatest_axle_t: 9,
      sea_acceleration_m_s2: 5, platform_case: harbour, platform_part: girders, platform_yield_mpa: 315, case_vertical_kpa: 9,
      case_span_m: 12}
    cases:
      - {given: {case_vertical_kpa: 3.589}, expect: {platform.vertical_load: pass, platform.vertical_load.required: 3.58825}}
      - {given: {case_vertical_kpa: 3.588}, expect: {platform.vertical_load: fail}}
      - {given: {platform_case: lifting}, expect: {platform.vertical_load.required: 1.72625}}
      - {given: {platform_case: stowed}, expect: {platform.vertical_load.required: 1.85125}}
      - {given: {platform_case: at_sea, hull_rule_stress_mpa: 170}, expect: {platform.vertical_load.required: 4.81325, platform.equivalent_stress.required: 170, platform.normal_stress: none}}
      - {given: {case_normal_mpa: 185.8}, expect: {platform.normal_stress: pass, platform.normal_stress.required: 185.897}}
      - {given: {case_normal_mpa: 185.9}, expect: {platform.normal_stress: fail}}
      - {given: {case_shear_mpa: 102.5}, expect: {platform.shear_stress: pass, platform.shear_stress.required: 102.564}}
      - {given: {case_shear_mpa: 102.6}, expect: {platform.shear_stress: fail}}
      - {given: {case_equivalent_mpa: 205.1}, expect: {platform.equivalent_stress: pass, platform.equivalent_stress.required: 205.128}}
      - {given: {case_equivalent_mpa: 205.2}, expect: {platform.equivalent_stress: fail}}
      - {given: {case_deflection_mm: 30}, expect: {platform.deflection: pass, platform.deflection.required: 30}}
      - {given: {case_deflection_mm: 30.01}, expect: {platform.deflection: fail}}
      - {given: {platform_case: stowed, platform_yield_mpa: 355}, expect: {platform.normal_stress.required: 222.222, platform.shear_stress.required: 125, platform.equivalent_stress.required: 250}}
      - {given: {platform_case: overload_test, platform_yield_mpa: 235}, expect: {platform.normal_stress.required: 185, platform.shear_stress.required: 105, platform.equivalent_stress.required: 200, platform.deflection: none, platform.vertical_load: none}}
      - {given: {platform_kind: movable_deck, platform_case: at_sea, platform_part: supports}, expect: {platform.normal_stress.required: 141.026, platform.shear_stress.required: 83.3333, platform.equivalent_stress.required: 153.846, platform.vertical_load.required: 3.18825}}
      - {given: {case_normal_mpa: 90, case_vertical_kpa: 3}, expect: {platform.normal_stress: refer}}
      - {given: {case_normal_mpa: 90, platform_yield_mpa: 390}, expect: {platform.normal_stress: refer}}
      - {given: {case_normal_mpa: 90, platform_metal: aluminium}, expect: {platform.normal_stress: refer}}
