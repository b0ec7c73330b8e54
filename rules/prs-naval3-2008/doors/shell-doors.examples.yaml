examples:
  - title: Top speed, Part II pressure and sill
    subject: shell_doors
    given: {ship_type: ro_ro, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: visor,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45}
    cases:
      - {given: {momentary_speed_kn: 28}, expect: {shell_door.force_x.required: 9568.14}}
      - {given: {hull_rule_pressure_kpa: 200}, expect: {shell_door.force_x.required: 12000}}
      - {given: {navigation: coastal, prs_service_mark: II}, expect: {shell_door.force_x.required: 7349.62}}
      - {given: {opened_at_sea: true}, expect: {shell_door.opened_at_sea: refer}}
      - {given: {shell_door_kind: stern, sill_above_load_line_mm: 0}, expect: {shell_door.sill_height: pass}}
      - {given: {shell_door_kind: stern, sill_above_load_line_mm: -1}, expect: {shell_door.sill_height: refer}}
  - title: Yield capped by tensile strength
    subject: shell_door_members
    given: {ship_type: ro_ro, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_member_kind: steel_bearing}
    cases:
      - {given: {door_yield_mpa: 355, door_tensile_mpa: 490}, expect: {shell_door.bearing_pressure.required: 274.4}}
  - title: The length is L and not L0
    subject: shell_doors
    given: {rule_length_m: 120, freeboard_length_m: 124, shell_door_kind: inner, cargo_space_height_m: 4, analysed_outer_kpa: 55}
    expect: {shell_door.outer_pressure: fail, shell_door.outer_pressure.required: 55.8}
