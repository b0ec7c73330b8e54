examples:
  - title: Kind and control
    subject: subdivision_doors
    editions: [kr-pt10-2019]
    given: {door_motion: sliding, door_use: open_at_sea, door_control: remote, door_powered: true, in_collision_bulkhead: true}
    cases:
      - {given: {below_freeboard_deck: false}, expect: {watertight_door.collision_bulkhead: pass, watertight_door.type: pass, watertight_door.remote_closing: pass}}
      - {given: {below_freeboard_deck: true, door_motion: hinged, door_control: local}, expect: {watertight_door.collision_bulkhead: fail, watertight_door.type: refer, watertight_door.remote_closing: fail}}
      - {given: {closing_heel_deg: 30}, expect: {watertight_door.closing_heel: pass, watertight_door.closing_heel.required: 30}}
      - {given: {closing_heel_deg: 29.99}, expect: {watertight_door.closing_heel: fail}}
      - {given: {door_use: kept_closed, between_cargo_spaces: true, door_control: local}, expect: {watertight_door.no_remote_control: pass, watertight_door.closing_heel: none}}
      - {given: {door_use: kept_closed, between_cargo_spaces: true, door_control: remote}, expect: {watertight_door.no_remote_control: fail, watertight_door.closing_heel: none}}
  - title: Head to the bulkhead deck
    subject: tight_doors
    editions: [kr-pt10-2019]
    given: {tight_door_place: bulkhead, deck_head_m: 4}
    cases:
      - {given: {leaf_design_kpa: 40.23}, expect: {tight_door.design_pressure: pass, tight_door.design_pressure.required: 40.221}}
      - {given: {leaf_design_kpa: 40.22}, expect: {tight_door.design_pressure: fail}}
  - title: Strength not on record
    subject: ships
    editions: [kr-pt10-2019]
    cases:
      - {rows: {subdivision_doors: [{subdivision_door: a}]}, expect: {tight_door.recorded: not_assessed}}
      - {expect: {tight_door.recorded: none}}
