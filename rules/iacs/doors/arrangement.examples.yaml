examples:
  - title: Arrangement
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side}
    cases:
      - {given: {device_clearance_mm: 3}, expect: {shell_door.clearance: pass, shell_door.clearance.required: 3}}
      - {given: {device_clearance_mm: 3.001}, expect: {shell_door.clearance: fail}}
      - {given: {shell_door_kind: visor, drain_alarm_level_m: 0.5}, expect: {shell_door.drain_alarm: pass, shell_door.drain_alarm.required: 0.5}}
      - {given: {shell_door_kind: visor, drain_alarm_level_m: 0.5001}, expect: {shell_door.drain_alarm: fail}}
      - {given: {opens_inwards: false}, expect: {shell_door.opens_outwards: pass}}
      - {given: {opens_inwards: true}, expect: {shell_door.opens_outwards: fail}}
      - {given: {reaches_below_freeboard_deck: true, bounds_ro_ro_space: true, door_opening_m2: 6, sill_above_load_line_mm: 300}, expect: {shell_door.remote_control: none, shell_door.indicators: none}}
      - {given: {reaches_below_freeboard_deck: true, bounds_ro_ro_space: true, door_opening_m2: 6.1, sill_above_load_line_mm: -10}, expect: {shell_door.remote_control: not_assessed, shell_door.indicators: not_assessed}}
