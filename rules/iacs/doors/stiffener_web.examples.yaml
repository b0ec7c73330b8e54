examples:
  - title: Web of a bow door stiffener
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: visor,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45, door_member_kind: stiffener, door_span_m: 2.4, loaded_breadth_m: 0.6, member_flare_deg: 45,
      member_entry_deg: 35, door_yield_mpa: 315}
    cases:
      - {given: {door_web_area_cm2: 8.143}, expect: {shell_door.stiffener_web: pass, shell_door.stiffener_web.required: 8.1425}}
      - {given: {door_web_area_cm2: 8.142}, expect: {shell_door.stiffener_web: fail}}
      - {given: {door_yield_mpa: 280, door_web_area_cm2: 30}, expect: {shell_door.stiffener_web: refer}}
