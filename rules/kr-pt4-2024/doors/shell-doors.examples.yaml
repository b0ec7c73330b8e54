examples:
  - title: Position
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: stern}
    cases:
      - {given: {sill_above_load_line_mm: 230}, expect: {shell_door.sill_height: pass, shell_door.sill_height.required: 230}}
      - {given: {sill_above_load_line_mm: 229.9}, expect: {shell_door.sill_height: fail}}
      - {given: {second_door_fitted: true, sill_above_load_line_mm: 0}, expect: {shell_door.sill_height: none, shell_door.second_door: not_assessed}}
      - {given: {ship_type: ro_ro_passenger, reaches_below_freeboard_deck: false}, expect: {shell_door.stern_position: pass}}
      - {given: {ship_type: ro_ro_passenger, reaches_below_freeboard_deck: true}, expect: {shell_door.stern_position: fail}}
  - title: Edge girder
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4, door_member_kind: edge_girder, door_span_m: 2}
    cases:
      - {given: {door_inertia_cm4: 640}, expect: {shell_door.edge_inertia: pass, shell_door.edge_inertia.required: 640}}
      - {given: {door_inertia_cm4: 639.9}, expect: {shell_door.edge_inertia: fail}}
      - {given: {packing_pressure_n_mm: 8}, expect: {shell_door.edge_inertia.required: 1024}}
  - title: Older ro-ro passenger ship
    subject: shell_doors
    given: {ship_type: ro_ro_passenger, rule_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6,
      shell_door_kind: visor, hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60,
      projected_side_m2: 35, projected_plan_m2: 45, door_mass_t: 50, visor_lever_a_m: 4, visor_lever_b_m: 8, visor_lever_c_m: 3.5,
      visor_lever_d_m: 3}
    cases:
      - {given: {build_date: 1996-06-30}, expect: {shell_door.opening_moment.required: 12949.2, shell_door.closing_moment: refer, shell_door.older_ship_review: not_assessed}}
      - {given: {build_date: 1996-07-01}, expect: {shell_door.opening_moment.required: 2700, shell_door.closing_moment: fail, shell_door.older_ship_review: none}}
      - {given: {build_date: 1997-06-30, shell_door_kind: side}, expect: {shell_door.older_ship_review: not_assessed}}
      - {given: {build_date: 1997-07-01, shell_door_kind: side}, expect: {shell_door.older_ship_review: none}}
