examples:
  - title: Nothing on record
    subject: ships
    cases:
      - {given: {rule_length_m: 100}, expect: {arrangement.recorded: not_assessed}}
  - title: Number of bulkheads
    subject: arrangements
    given: {rule_length_m: 120, machinery_aft: true, watertight_bulkhead_count: 9}
    cases:
      - {given: {watertight_bulkhead_count: 6}, expect: {arrangement.bulkhead_count: pass}}
      - {given: {watertight_bulkhead_count: 5}, expect: {arrangement.bulkhead_count: fail}}
      - {given: {rule_length_m: 64.9, machinery_aft: true}, expect: {arrangement.bulkhead_count.required: 3}}
      - {given: {rule_length_m: 65, machinery_aft: false}, expect: {arrangement.bulkhead_count.required: 5}}
      - {given: {rule_length_m: 104.9, machinery_aft: true}, expect: {arrangement.bulkhead_count.required: 4}}
      - {given: {rule_length_m: 119.9, machinery_aft: false}, expect: {arrangement.bulkhead_count.required: 6}}
      - {given: {rule_length_m: 145, machinery_aft: true}, expect: {arrangement.bulkhead_count.required: 7}}
      - {given: {rule_length_m: 189.9, machinery_aft: false}, expect: {arrangement.bulkhead_count.required: 9}}
      - {given: {rule_length_m: 190}, expect: {arrangement.bulkhead_count: refer}}
      - {given: {subdivision_regulated: true}, expect: {arrangement.bulkhead_count: none}}
  - title: Collision bulkhead
    subject: arrangements
    given: {freeboard_length_m: 140, bulb_extension_m: 3, collision_bulkhead_m: 8}
    cases:
      - {given: {collision_bulkhead_m: 5.5}, expect: {arrangement.collision_bulkhead_min: pass, arrangement.collision_bulkhead_min.required: 7.0}}
      - {given: {collision_bulkhead_m: 5.4}, expect: {arrangement.collision_bulkhead_min: fail}}
      - {given: {collision_bulkhead_m: 9.7}, expect: {arrangement.collision_bulkhead_max: pass, arrangement.collision_bulkhead_max.required: 11.2}}
      - {given: {collision_bulkhead_m: 9.8}, expect: {arrangement.collision_bulkhead_max: fail}}
      - {given: {collision_bulkhead_step_m: 2}, expect: {arrangement.collision_bulkhead_max: fail}}
      - {given: {bulb_extension_m: 8}, expect: {collision_origin_m: 2.1}}
      - {given: {bulb_extension_m: null}, expect: {arrangement.collision_bulkhead_max: not_assessed}}
      - {given: {freeboard_length_m: 300, bulb_extension_m: 8}, expect: {collision_origin_m: 3, arrangement.collision_bulkhead_min.required: 10, arrangement.collision_bulkhead_max.required: 24}}
      - {given: {freeboard_length_m: 40}, expect: {arrangement.collision_bulkhead_max.required: 5}}
      - {given: {freeboard_length_m: 40, outside_solas: true}, expect: {arrangement.collision_bulkhead_max.required: 5.5, arrangement.collision_bulkhead_min.required: 2.5}}
  - title: Doors
    subject: subdivision_doors
    given: {ship_type: general_cargo}
    cases:
      - {given: {door_motion: sliding, door_use: open_at_sea, door_control: remote, below_freeboard_deck: true}, expect: {arrangement.door_type: pass}}
      - {given: {door_motion: hinged, door_use: open_at_sea, door_control: remote, below_freeboard_deck: true}, expect: {arrangement.door_type: fail}}
      - {given: {door_motion: sliding, door_use: normally_closed, door_control: indicated, below_freeboard_deck: true}, expect: {arrangement.door_type: pass}}
      - {given: {door_motion: sliding, door_use: normally_closed, door_control: local, below_freeboard_deck: true}, expect: {arrangement.door_type: fail}}
      - {given: {door_motion: hinged, door_use: normally_closed, door_control: indicated, below_freeboard_deck: true}, expect: {arrangement.door_type: refer}}
      - {given: {door_motion: hinged, door_use: normally_closed, door_control: indicated, below_freeboard_deck: false}, expect: {arrangement.door_type: pass}}
      - {given: {door_motion: rolling, door_use: kept_closed, door_control: local, below_freeboard_deck: true}, expect: {arrangement.door_type: pass}}
      - {given: {door_motion: rolling, door_use: kept_closed, door_control: remote, below_freeboard_deck: true}, expect: {arrangement.door_type: fail}}
