examples:
  - title: Scope, service area and sill
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45}
    cases:
      - {given: {ship_type: general_cargo}, expect: {shell_door.scope: refer, shell_door.outer_force: none}}
      - {expect: {shell_door.scope: none}}
      - {given: {shell_door_kind: visor, navigation: tropical}, expect: {shell_door.force_x.required: 5879.7}}
      - {given: {sill_above_load_line_mm: 0}, expect: {shell_door.sill_height: pass}}
      - {given: {sill_above_load_line_mm: -1}, expect: {shell_door.sill_height: refer}}
  - title: Damaged ship
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4, door_x_m: 75, full_load_midship_motion_m: 4, fore_motion_ratio: 2, aft_motion_ratio: 1.4,
      sill_immersion_m: 2}
    cases:
      - {given: {analysed_damage_kpa: 42.31}, expect: {shell_door.damage_pressure: pass, shell_door.damage_pressure.required: 42.3037}}
      - {given: {analysed_damage_kpa: 42.3}, expect: {shell_door.damage_pressure: fail}}
      - {given: {sill_immersion_m: -1}, expect: {shell_door.damage_pressure: none}}
  - title: Stress in a damaged ship
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4, door_x_m: 75, full_load_midship_motion_m: 4, fore_motion_ratio: 2, aft_motion_ratio: 1.4,
      sill_immersion_m: 2, door_member_kind: primary_beam, door_span_m: 5, loaded_breadth_m: 2, door_yield_mpa: 315,
      door_modulus_cm3: 4000, door_web_area_cm2: 60}
    cases:
      - {given: {door_modulus_cm3: 1500}, expect: {shell_door.damage_stress: pass, shell_door.damage_stress.actual: 1.14573}}
      - {given: {door_modulus_cm3: 1400}, expect: {shell_door.damage_stress: fail, shell_door.damage_stress.actual: 1.22756}}
      - {given: {door_member_kind: device, damaged_normal_mpa: 150, damaged_shear_mpa: 0, analysed_damage_kpa: 45}, expect: {shell_door.damage_stress: pass, shell_door.damage_stress.actual: 0.975}}
      - {given: {door_member_kind: device, damaged_normal_mpa: 150, damaged_shear_mpa: 0, analysed_damage_kpa: 40}, expect: {shell_door.damage_stress: refer}}
      - {given: {door_yield_mpa: 390, fatigue_analysed: true}, expect: {shell_door.normal_stress.required: 176.471}}
      - {given: {door_yield_mpa: 275}, expect: {shell_door.normal_stress.required: 134.831}}
