# Worked from the book by a second reader, without sight of the rule files.
examples:
  - title: Visor
    subject: shell_doors
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, speed_kn: 19.3, shell_door_kind: visor,
      bow_flare_deg: 41, bow_entry_deg: 27, projected_front_m2: 47.2, projected_side_m2: 31.6, projected_plan_m2: 38.9,
      door_mass_t: 43.5, visor_lever_a_m: 4.1, visor_lever_b_m: 2.2, visor_lever_c_m: 1.9, visor_lever_d_m: 3.3, analysed_force_x_kn: 2358}
    expect: {shell_door.force_x: fail, shell_door.force_x.required: 2382.32, shell_door.force_y.required: 1594.94, shell_door.force_z.required: 1963.39,
      shell_door.closing_moment.actual: 6274.54, shell_door.closing_moment.required: 2262.93, shell_door.opening_moment.required: 2403.1,
      shell_door.vertical_holding.required: 1528.39}
  - title: Inner door
    subject: shell_doors
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: inner, cargo_space_height_m: 4.7}
    expect: {shell_door.outer_pressure.required: 47.0, shell_door.inner_pressure.required: 25}
  - title: Stern door with soft packing
    subject: shell_doors
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: stern, opens_inwards: false,
      door_centre_z_m: 7.9, door_opening_m2: 68.3, door_mass_t: 12.4, ship_has_bow_door: true, packing_length_m: 35.2,
      packing_pressure_n_mm: 3.5}
    expect: {shell_door.outer_force.required: 1707.5, shell_door.inner_force.required: 641.5}
  - title: Side door with soft packing
    subject: shell_doors
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: side, opens_inwards: true,
      door_centre_z_m: 4.45, door_opening_m2: 11.7, door_mass_t: 12.4, ship_has_bow_door: true, packing_length_m: 35.2,
      packing_pressure_n_mm: 3.5}
    expect: {shell_door.outer_force.required: 573.8, shell_door.inner_force.required: 424.0}
  - title: Girder of that side door
    subject: shell_door_members
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: side, opens_inwards: true,
      door_centre_z_m: 4.45, door_opening_m2: 11.7, door_mass_t: 12.4, ship_has_bow_door: true, packing_length_m: 35.2,
      packing_pressure_n_mm: 3.5, door_member_kind: primary_beam, door_yield_mpa: 315, door_span_m: 3.15, loaded_breadth_m: 1.35,
      door_modulus_cm3: 410, door_web_area_cm2: 14.2}
    expect: {shell_door.normal_stress.actual: 148.0, shell_door.normal_stress.required: 153.846, shell_door.shear_stress.actual: 54.2633,
      shell_door.shear_stress.required: 102.564, shell_door.equivalent_stress.required: 192.308}
  - title: Bow door stiffener
    subject: shell_door_members
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, speed_kn: 19.3, shell_door_kind: side_opening_bow,
      member_flare_deg: 52, member_entry_deg: 33, door_yield_mpa: 355, door_span_m: 2.35, loaded_breadth_m: 0.62, door_web_area_cm2: 9.1,
      door_member_kind: stiffener}
    expect: {shell_door.stiffener_web.required: 3.64186}
  - title: Device of an inner door
    subject: shell_door_members
    given: {rule_length_m: 71.3, navigation: coastal, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: inner, cargo_space_height_m: 4.7,
      analysed_outer_kpa: 95, analysed_inner_kpa: 25, door_member_kind: device, door_yield_mpa: 355, door_normal_mpa: 158,
      door_shear_mpa: 83, one_failed_normal_mpa: 201, one_failed_shear_mpa: 20}
    expect: {shell_door.normal_stress: pass, shell_door.shear_stress: pass, shell_door.equivalent_stress: fail, shell_door.equivalent_stress.actual: 213.614,
      shell_door.redundancy: none}
  - title: Edge girder
    subject: shell_door_members
    given: {shell_door_kind: side, door_member_kind: edge_girder, door_span_m: 1.85, packing_pressure_n_mm: 4.2, door_inertia_cm4: 460}
    expect: {shell_door.edge_inertia: fail, shell_door.edge_inertia.required: 468.54}
