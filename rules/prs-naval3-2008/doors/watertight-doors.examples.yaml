examples:
  - title: Strength
    subject: tight_doors
    given: {tight_door_place: bulkhead, deck_head_m: 7, leaf_height_m: 4.5, leaf_width_m: 6, leaf_yield_mpa: 355,
      leaf_tensile_mpa: 490}
    cases:
      - {given: {leaf_design_kpa: 68.67}, expect: {tight_door.design_pressure: pass, tight_door.design_pressure.required: 68.67}}
      - {given: {leaf_design_kpa: 68.66}, expect: {tight_door.design_pressure: fail}}
      - {given: {deck_head_m: 3}, expect: {tight_door.design_pressure.required: 49}}
      - {given: {leaf_design_kpa: 70, leaf_stress_mpa: 205.8}, expect: {tight_door.stress: pass, tight_door.stress.required: 205.8}}
      - {given: {leaf_design_kpa: 70, leaf_stress_mpa: 205.9}, expect: {tight_door.stress: fail}}
      - {given: {leaf_design_kpa: 60, leaf_stress_mpa: 100}, expect: {tight_door.stress: refer}}
  - title: Cleats
    subject: door_cleats
    given: {tight_door_place: bulkhead, deck_head_m: 7, leaf_height_m: 4.5, leaf_width_m: 6, lower_cleat_count: 4,
      upper_cleat_count: 3, cleat_edge: lower, door_cleat_yield_mpa: 315, door_cleat_tensile_mpa: 470}
    cases:
      - {given: {cleat_design_kn: 211.6}, expect: {tight_door.cleat_force: pass, tight_door.cleat_force.required: 211.518}}
      - {given: {cleat_design_kn: 211.5}, expect: {tight_door.cleat_force: fail}}
      - {given: {cleat_edge: upper}, expect: {tight_door.cleat_force.required: 206}}
      - {given: {cleat_edge: vertical, cleat_pitch_m: 1.5, below_door_top_m: 3}, expect: {tight_door.cleat_force.required: 140.092}}
      - {given: {deck_head_m: 4}, expect: {tight_door.cleat_force.required: 145.301}}
      - {given: {upper_cleat_count: 1, cleat_design_kn: 900}, expect: {tight_door.cleat_force: fail}}
      - {given: {cleat_design_kn: 220, cleat_stress_mpa: 157.5}, expect: {tight_door.cleat_stress: pass, tight_door.cleat_stress.required: 157.5}}
      - {given: {cleat_design_kn: 220, cleat_stress_mpa: 157.6}, expect: {tight_door.cleat_stress: fail}}
      - {given: {cleat_design_kn: 200, cleat_stress_mpa: 100}, expect: {tight_door.cleat_stress: refer}}
  - title: Type of door
    subject: subdivision_doors
    given: {door_motion: hinged, between_cargo_spaces: false, sill_below_waterline: false, two_compartment_ship: false,
      sill_above_damage_mm: 299}
    cases:
      - {given: {sill_above_damage_mm: 300}, expect: {watertight_door.type: pass}}
      - {expect: {watertight_door.type: fail, watertight_door.type.required: 2}}
      - {given: {door_motion: rolling, sill_above_damage_mm: 300}, expect: {watertight_door.type: fail}}
      - {given: {door_motion: sliding, door_powered: false, sill_below_waterline: true, low_door_count: 5}, expect: {watertight_door.type: pass}}
      - {given: {door_motion: sliding, door_powered: false, sill_below_waterline: true, low_door_count: 6}, expect: {watertight_door.type: fail}}
      - {given: {door_motion: sliding, door_powered: false, two_compartment_ship: true}, expect: {watertight_door.type: fail}}
      - {given: {between_cargo_spaces: true}, expect: {watertight_door.type: pass}}
  - title: Working
    subject: subdivision_doors
    given: {door_motion: sliding, door_powered: true, between_cargo_spaces: false, in_collision_bulkhead: true, breadth_m: 14}
    cases:
      - {given: {below_freeboard_deck: false, door_control: remote}, expect: {watertight_door.collision_bulkhead: pass, watertight_door.remote_closing: pass}}
      - {given: {below_freeboard_deck: true, door_control: local}, expect: {watertight_door.collision_bulkhead: fail, watertight_door.remote_closing: fail}}
      - {given: {closing_heel_deg: 15}, expect: {watertight_door.closing_heel: pass, watertight_door.closing_heel.required: 15}}
      - {given: {closing_heel_deg: 14.99}, expect: {watertight_door.closing_heel: fail}}
      - {given: {closing_trim_deg: 5}, expect: {watertight_door.closing_trim: pass, watertight_door.closing_trim.required: 5}}
      - {given: {closing_trim_deg: 4.999}, expect: {watertight_door.closing_trim: fail}}
      - {given: {hand_force_n: 157}, expect: {watertight_door.hand_force: pass, watertight_door.hand_force.required: 157}}
      - {given: {hand_force_n: 157.1}, expect: {watertight_door.hand_force: fail}}
      - {given: {hand_closing_s: 90}, expect: {watertight_door.hand_closing: pass, watertight_door.hand_closing.required: 90}}
      - {given: {hand_closing_s: 90.01}, expect: {watertight_door.hand_closing: fail}}
      - {given: {power_closing_s: 40}, expect: {watertight_door.power_closing: pass, watertight_door.power_closing.required: 40}}
      - {given: {power_closing_s: 40.01}, expect: {watertight_door.power_closing: fail}}
      - {given: {closing_warning_s: 5}, expect: {watertight_door.warning: pass, watertight_door.warning.required: 5}}
      - {given: {closing_warning_s: 4.999}, expect: {watertight_door.warning: fail}}
      - {given: {power_closing_s: 20, closing_warning_s: 10}, expect: {watertight_door.power_closing: pass, watertight_door.warning: pass}}
      - {given: {power_closing_s: 19, closing_warning_s: 11}, expect: {watertight_door.power_closing: fail, watertight_door.warning: fail}}
      - {given: {between_cargo_spaces: true, shell_distance_m: 2.8}, expect: {watertight_door.shell_distance: pass, watertight_door.shell_distance.required: 2.8}}
      - {given: {between_cargo_spaces: true, shell_distance_m: 2.799}, expect: {watertight_door.shell_distance: fail}}
      - {given: {between_cargo_spaces: false, shell_distance_m: 2.799}, expect: {watertight_door.shell_distance: refer}}
      - {given: {between_cargo_spaces: true, door_control: local}, expect: {watertight_door.no_remote_control: pass}}
      - {given: {between_cargo_spaces: true, door_control: remote}, expect: {watertight_door.no_remote_control: fail}}
      - {given: {vehicle_hold_door: true, door_control: local}, expect: {watertight_door.no_remote_control: fail, watertight_door.type: none}}
  - title: Cleats not on record
    subject: ships
    cases:
      - {rows: {subdivision_doors: [{subdivision_door: a, vehicle_hold_door: true}], tight_doors: [{tight_door: a, door_seal: gasket}]}, expect: {watertight_door.cleats_recorded: not_assessed}}
