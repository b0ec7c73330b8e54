examples:
  - title: What is on record
    subject: ships
    given: {ship_type: ro_ro}
    cases:
      - {expect: {shell_door.recorded: not_assessed, shell_door.inner_door_recorded: none}}
      - {given: {ship_type: oil_tanker}, expect: {shell_door.recorded: none}}
      - {rows: {shell_doors: [{shell_door: a, shell_door_kind: visor}]}, expect: {shell_door.recorded: none, shell_door.inner_door_recorded: not_assessed}}
  - title: Forces on a bow door
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: visor,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45}
    cases:
      - {given: {analysed_force_x_kn: 7350}, expect: {shell_door.force_x: pass, shell_door.force_x.required: 7349.62}}
      - {given: {analysed_force_x_kn: 7349}, expect: {shell_door.force_x: fail}}
      - {given: {analysed_force_y_kn: 4288}, expect: {shell_door.force_y: pass, shell_door.force_y.required: 4287.28}}
      - {given: {analysed_force_y_kn: 4287}, expect: {shell_door.force_y: fail}}
      - {given: {analysed_force_z_kn: 5513}, expect: {shell_door.force_z: pass, shell_door.force_z.required: 5512.22}}
      - {given: {analysed_force_z_kn: 5512}, expect: {shell_door.force_z: fail}}
      - {given: {rule_length_m: 250, freeboard_length_m: 250}, expect: {shell_door.force_x.required: 8895.84}}
      - {given: {rule_length_m: 70, freeboard_length_m: 70, deadweight_t: 2000, displacement_t: 4000}, expect: {shell_door.force_x.required: 4062.63}}
      - {given: {navigation: coastal, prs_service_mark: III}, expect: {shell_door.force_x.required: 5879.7}}
      - {given: {navigation: sheltered}, expect: {shell_door.force_x.required: 3674.81}}
      - {given: {shell_door_kind: other_bow, analysed_force_x_kn: 9000}, expect: {shell_door.force_x: refer}}
      - {given: {bow_flare_deg: null, analysed_force_x_kn: 9000}, expect: {shell_door.force_x: not_assessed}}
  - title: Inner door
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: inner,
      cargo_space_height_m: 5}
    cases:
      - {given: {analysed_outer_kpa: 67.5}, expect: {shell_door.outer_pressure: pass, shell_door.outer_pressure.required: 67.5}}
      - {given: {analysed_outer_kpa: 67.49}, expect: {shell_door.outer_pressure: fail}}
      - {given: {cargo_space_height_m: 8}, expect: {shell_door.outer_pressure.required: 80}}
      - {given: {rule_length_m: 220, freeboard_length_m: 220}, expect: {shell_door.outer_pressure.required: 90}}
      - {given: {analysed_inner_kpa: 25}, expect: {shell_door.inner_pressure: pass, shell_door.inner_pressure.required: 25}}
      - {given: {analysed_inner_kpa: 24.99}, expect: {shell_door.inner_pressure: fail}}
  - title: Side and stern doors
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4}
    cases:
      - {given: {analysed_outer_force_kn: 500}, expect: {shell_door.outer_force: pass, shell_door.outer_force.required: 500}}
      - {given: {analysed_outer_force_kn: 499.9}, expect: {shell_door.outer_force: fail}}
      - {given: {analysed_inner_force_kn: 450}, expect: {shell_door.inner_force: pass, shell_door.inner_force.required: 450}}
      - {given: {analysed_inner_force_kn: 449.9}, expect: {shell_door.inner_force: fail}}
      - {given: {opens_inwards: true, packing_pressure_n_mm: 7}, expect: {shell_door.outer_force.required: 626, shell_door.inner_force.required: 360}}
      - {given: {door_centre_z_m: 4.5}, expect: {shell_door.outer_force.required: 800}}
      - {given: {shell_door_kind: stern, ship_has_bow_door: true}, expect: {shell_door.outer_force.required: 796.771}}
      - {given: {shell_door_kind: stern, ship_has_bow_door: false}, expect: {shell_door.outer_force.required: 500}}
      - {given: {shell_door_kind: stern, analysed_outer_force_kn: 600}, expect: {shell_door.outer_force: not_assessed}}
      - {given: {loose_cargo_exposure: shielded}, expect: {shell_door.inner_force.required: 250}}
      - {given: {loose_cargo_exposure: small_door, loose_cargo_force_kn: 120}, expect: {shell_door.inner_force.required: 270}}
      - {given: {loose_cargo_exposure: small_door, analysed_inner_force_kn: 260}, expect: {shell_door.inner_force: not_assessed}}
      - {given: {loose_cargo_force_kn: 100}, expect: {shell_door.inner_force.required: 450}}
      - {given: {loose_cargo_force_kn: 400}, expect: {shell_door.inner_force.required: 550}}
      - {given: {door_opening_m2: 80}, expect: {shell_door.inner_force.required: 550}}
