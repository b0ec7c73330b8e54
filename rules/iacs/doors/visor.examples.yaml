examples:
  - title: Visor
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: visor,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45, door_mass_t: 50, visor_lever_a_m: 4, visor_lever_b_m: 3, visor_lever_c_m: 3.5, visor_lever_d_m: 3}
    cases:
      - {given: {visor_lever_b_m: 4.3}, expect: {shell_door.closing_moment: pass, shell_door.closing_moment.actual: 7445.96, shell_door.closing_moment.required: 7145.38}}
      - {given: {visor_lever_b_m: 4.4}, expect: {shell_door.closing_moment: fail, shell_door.closing_moment.actual: 6894.74, shell_door.closing_moment.required: 7213}}
      - {given: {lower_securing_count: 2}, expect: {shell_door.lower_securing_count: pass}}
      - {given: {lower_securing_count: 1}, expect: {shell_door.lower_securing_count: fail}}
      - {given: {lower_securing_moment_knm: 2700}, expect: {shell_door.opening_moment: pass, shell_door.opening_moment.required: 2700}}
      - {given: {lower_securing_moment_knm: 2699}, expect: {shell_door.opening_moment: fail}}
      - {given: {vertical_holding_kn: 5013}, expect: {shell_door.vertical_holding: pass, shell_door.vertical_holding.required: 5012.22}}
      - {given: {vertical_holding_kn: 5012}, expect: {shell_door.vertical_holding: fail}}
      - {given: {lifting_wind_kpa: 1.5}, expect: {shell_door.lifting_wind: pass, shell_door.lifting_wind.required: 1.5}}
      - {given: {lifting_wind_kpa: 1.499}, expect: {shell_door.lifting_wind: fail}}
