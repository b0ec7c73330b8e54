# Worked from the book by a second reader, without sight of the rule files.
examples:
  - title: Visor
    subject: shell_doors
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, momentary_speed_kn: 19.3, hull_rule_pressure_kpa: 40,
      shell_door_kind: visor, bow_flare_deg: 41, bow_entry_deg: 27, projected_front_m2: 47.2, projected_side_m2: 31.6,
      projected_plan_m2: 38.9, door_mass_t: 43.5, visor_lever_a_m: 4.1, visor_lever_b_m: 2.2, visor_lever_c_m: 1.9, visor_lever_d_m: 3.3,
      analysed_force_x_kn: 4538}
    expect: {shell_door.force_x: fail, shell_door.force_x.required: 4583.67, shell_door.force_y.required: 3068.73, shell_door.force_z.required: 3777.64,
      shell_door.closing_moment.actual: 11308.7, shell_door.closing_moment.required: 3590.24, shell_door.opening_moment.required: 2403.1,
      shell_door.vertical_holding.required: 3342.64}
  - title: Inner door
    subject: shell_doors
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: inner, cargo_space_height_m: 4.7}
    expect: {shell_door.outer_pressure.required: 53.37, shell_door.inner_pressure.required: 25}
  - title: Stern door with soft packing
    subject: shell_doors
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: stern, opens_inwards: false,
      door_centre_z_m: 7.9, door_opening_m2: 68.3, door_mass_t: 12.4, ship_has_bow_door: true, packing_length_m: 35.2,
      packing_pressure_n_mm: 3.5}
    expect: {shell_door.outer_force.required: 2204.34, shell_door.inner_force.required: 641.5}
  - title: Side door with soft packing
    subject: shell_doors
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: side, opens_inwards: true,
      door_centre_z_m: 4.45, door_opening_m2: 11.7, door_mass_t: 12.4, ship_has_bow_door: true, packing_length_m: 35.2,
      packing_pressure_n_mm: 3.5}
    expect: {shell_door.outer_force.required: 573.8, shell_door.inner_force.required: 424.0}
  - title: Girder of that side door
    subject: shell_door_members
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: side, opens_inwards: true,
      door_centre_z_m: 4.45, door_opening_m2: 11.7, door_mass_t: 12.4, ship_has_bow_door: true, packing_length_m: 35.2,
      packing_pressure_n_mm: 3.5, door_member_kind: primary_beam, door_yield_mpa: 315, door_span_m: 3.15, loaded_breadth_m: 1.35,
      door_modulus_cm3: 410, door_web_area_cm2: 14.2}
    expect: {shell_door.normal_stress.actual: 148.0, shell_door.normal_stress.required: 153.846, shell_door.shear_stress.actual: 54.2633,
      shell_door.shear_stress.required: 102.564, shell_door.equivalent_stress.required: 192.308}
  - title: Bow door stiffener
    subject: shell_door_members
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, momentary_speed_kn: 19.3, hull_rule_pressure_kpa: 40,
      shell_door_kind: side_opening_bow, member_flare_deg: 52, member_entry_deg: 33, door_yield_mpa: 355, door_span_m: 2.35,
      loaded_breadth_m: 0.62, door_web_area_cm2: 9.1, door_member_kind: stiffener}
    expect: {shell_door.stiffener_web.required: 6.85325}
  - title: Device of an inner door
    subject: shell_door_members
    given: {freeboard_length_m: 118.6, navigation: unrestricted, ship_type: ro_ro, draught_m: 5.35, shell_door_kind: inner, cargo_space_height_m: 4.7,
      analysed_outer_kpa: 95, analysed_inner_kpa: 25, door_member_kind: device, door_yield_mpa: 355, door_normal_mpa: 158,
      door_shear_mpa: 83, one_failed_normal_mpa: 201, one_failed_shear_mpa: 20}
    expect: {shell_door.normal_stress: pass, shell_door.shear_stress: pass, shell_door.equivalent_stress: fail, shell_door.equivalent_stress.actual: 213.614,
      shell_door.redundancy: none}
  - title: Cleat on the lower edge
    subject: door_cleats
    given: {deck_head_m: 6.3, leaf_height_m: 4.2, leaf_width_m: 5.1, lower_cleat_count: 6, upper_cleat_count: 4, cleat_edge: lower}
    expect: {tight_door.cleat_force.required: 115.223}
  - title: Cleat on the upper edge
    subject: door_cleats
    given: {deck_head_m: 6.3, leaf_height_m: 4.2, leaf_width_m: 5.1, lower_cleat_count: 6, upper_cleat_count: 4, cleat_edge: upper}
    expect: {tight_door.cleat_force.required: 121.352}
  - title: Cleat on the vertical edge
    subject: door_cleats
    given: {deck_head_m: 6.3, leaf_height_m: 4.2, leaf_width_m: 5.1, lower_cleat_count: 6, upper_cleat_count: 4, cleat_edge: vertical,
      below_door_top_m: 2.9, cleat_pitch_m: 0.9}
    expect: {tight_door.cleat_force.required: 90.0844}
  - title: Yield stress capped by tensile strength
    subject: tight_doors
    given: {tight_door_place: bulkhead, deck_head_m: 7.3, leaf_design_kpa: 75, leaf_yield_mpa: 355, leaf_tensile_mpa: 490, leaf_stress_mpa: 210}
    expect: {tight_door.stress.required: 205.8, tight_door.stress: fail}
  - title: Ramp at work
    subject: platform_cases
    given: {platform_kind: external_ramp, platform_case: harbour, platform_part: girders, platform_area_m2: 62, platform_mass_t: 21,
      vehicles_mass_t: 58, greatest_axle_t: 13, platform_yield_mpa: 315, case_vertical_kpa: 30, case_normal_mpa: 187,
      case_shear_mpa: 100, case_equivalent_mpa: 200, case_span_m: 11.4, case_deflection_mm: 29}
    expect: {platform.normal_stress: fail, platform.shear_stress.required: 102.564, platform.equivalent_stress.required: 205.128,
      platform.deflection.required: 28.5}
