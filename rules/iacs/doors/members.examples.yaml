examples:
  - title: Members on record
    subject: shell_doors
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door: a,
      shell_door_kind: inner}
    cases:
      - {expect: {shell_door.members_recorded: not_assessed}}
  - title: Plating and stiffeners
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4}
    cases:
      - {given: {door_member_kind: plating, hull_rule_thickness_mm: 11, door_thickness_mm: 11}, expect: {shell_door.plating: pass, shell_door.plating.required: 11}}
      - {given: {door_member_kind: plating, hull_rule_thickness_mm: 11, door_thickness_mm: 10.99}, expect: {shell_door.plating: fail}}
      - {given: {door_member_kind: stiffener, hull_rule_modulus_cm3: 240, door_modulus_cm3: 240}, expect: {shell_door.stiffener_modulus: pass, shell_door.stiffener_modulus.required: 240}}
      - {given: {door_member_kind: stiffener, hull_rule_modulus_cm3: 240, door_modulus_cm3: 239.9}, expect: {shell_door.stiffener_modulus: fail}}
  - title: Simply supported girder of a bow door
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: visor,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45, door_member_kind: primary_beam, door_span_m: 5, loaded_breadth_m: 2, door_yield_mpa: 315,
      door_modulus_cm3: 4000, door_web_area_cm2: 60, member_flare_deg: 45, member_entry_deg: 35}
    cases:
      - {given: {door_modulus_cm3: 3500}, expect: {shell_door.normal_stress: fail, shell_door.normal_stress.actual: 258.906, shell_door.normal_stress.required: 153.846}}
      - {given: {door_modulus_cm3: 3400}, expect: {shell_door.normal_stress: fail, shell_door.normal_stress.actual: 266.521, shell_door.normal_stress.required: 153.846}}
      - {given: {door_web_area_cm2: 60}, expect: {shell_door.shear_stress: fail, shell_door.shear_stress.actual: 120.823, shell_door.equivalent_stress.actual: 226.543}}
      - {given: {door_web_area_cm2: 40}, expect: {shell_door.shear_stress: fail, shell_door.shear_stress.actual: 181.234, shell_door.equivalent_stress.actual: 313.907}}
      - {given: {door_yield_mpa: 235}, expect: {shell_door.normal_stress.required: 120}}
      - {given: {door_yield_mpa: 460}, expect: {shell_door.normal_stress.required: 166.667}}
  - title: Girder of a side door, where loose cargo governs, and of an inner door
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4, door_member_kind: primary_beam, door_span_m: 5, loaded_breadth_m: 2, door_yield_mpa: 315,
      door_modulus_cm3: 4000, door_web_area_cm2: 60}
    cases:
      - {expect: {shell_door.normal_stress.actual: 39.0625}}
      - {given: {door_opening_m2: 10}, expect: {shell_door.normal_stress.actual: 56.25}}
      - {given: {shell_door_kind: inner, below_space_top_m: 7}, expect: {shell_door.normal_stress.actual: 109.375}}
  - title: Supplied stresses of a girder
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4, door_member_kind: primary_analysed, door_yield_mpa: 235, door_normal_mpa: 90, door_shear_mpa: 60,
      member_analysed_kpa: 25}
    cases:
      - {given: {door_normal_mpa: 120}, expect: {shell_door.normal_stress: pass, shell_door.normal_stress.required: 120}}
      - {given: {door_normal_mpa: 120.1}, expect: {shell_door.normal_stress: fail}}
      - {given: {door_shear_mpa: 80}, expect: {shell_door.shear_stress: pass, shell_door.shear_stress.required: 80}}
      - {given: {door_shear_mpa: 80.01}, expect: {shell_door.shear_stress: fail}}
      - {given: {door_shear_mpa: 69}, expect: {shell_door.equivalent_stress: pass, shell_door.equivalent_stress.actual: 149.609}}
      - {given: {door_shear_mpa: 70}, expect: {shell_door.equivalent_stress: fail}}
      - {given: {member_analysed_kpa: 24}, expect: {shell_door.normal_stress: refer, shell_door.shear_stress: refer, shell_door.equivalent_stress: refer}}
      - {given: {member_analysed_kpa: 24, door_normal_mpa: 130}, expect: {shell_door.normal_stress: fail}}
      - {given: {member_analysed_kpa: null}, expect: {shell_door.normal_stress: not_assessed}}
  - title: Devices, bearings and bolts
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: side,
      door_opening_m2: 20, door_centre_z_m: 8, door_mass_t: 6, opens_inwards: false, packing_length_m: 18,
      packing_pressure_n_mm: 4, analysed_outer_force_kn: 500, analysed_inner_force_kn: 450, door_member_kind: device,
      door_yield_mpa: 355, door_tensile_mpa: 520, door_normal_mpa: 100, one_failed_normal_mpa: 100, one_failed_shear_mpa: 10,
      bearing_area_cm2: 10}
    cases:
      - {given: {one_failed_normal_mpa: 200}, expect: {shell_door.redundancy: pass, shell_door.redundancy.actual: 1.2}}
      - {given: {one_failed_normal_mpa: 201}, expect: {shell_door.redundancy: fail}}
      - {given: {one_failed_shear_mpa: 134, one_failed_normal_mpa: 0}, expect: {shell_door.redundancy: fail}}
      - {given: {one_failed_normal_mpa: 180, one_failed_shear_mpa: 100}, expect: {shell_door.redundancy: pass, shell_door.redundancy.actual: 1.19904}}
      - {given: {analysed_inner_force_kn: 449}, expect: {shell_door.normal_stress: refer, shell_door.redundancy: refer}}
      - {given: {shell_door_kind: inner, cargo_space_height_m: 5, analysed_outer_kpa: 70, analysed_inner_kpa: 25}, expect: {shell_door.normal_stress: pass}}
      - {given: {shell_door_kind: inner, cargo_space_height_m: 5, analysed_outer_kpa: 70, analysed_inner_kpa: 20}, expect: {shell_door.normal_stress: refer}}
      - {given: {door_member_kind: steel_bearing, bearing_force_kn: 284}, expect: {shell_door.bearing_pressure: pass, shell_door.bearing_pressure.required: 284}}
      - {given: {door_member_kind: steel_bearing, bearing_force_kn: 284.1}, expect: {shell_door.bearing_pressure: fail}}
      - {given: {door_member_kind: other_bearing, maker_bearing_mpa: 40, bearing_force_kn: 40}, expect: {shell_door.bearing_pressure: pass, shell_door.bearing_pressure.required: 40}}
      - {given: {door_member_kind: other_bearing, maker_bearing_mpa: 40, bearing_force_kn: 40.01}, expect: {shell_door.bearing_pressure: fail}}
      - {given: {door_member_kind: bolt, door_normal_mpa: 173.6}, expect: {shell_door.bolt_tension: pass, shell_door.bolt_tension.required: 173.611}}
      - {given: {door_member_kind: bolt, door_normal_mpa: 173.7}, expect: {shell_door.bolt_tension: fail}}
  - title: Device of a bow door
    subject: shell_door_members
    given: {ship_type: ro_ro, rule_length_m: 150, freeboard_length_m: 150, speed_kn: 20, momentary_speed_kn: 20, draught_m: 6, shell_door_kind: visor,
      hull_rule_pressure_kpa: 20, bow_flare_deg: 40, bow_entry_deg: 30, projected_front_m2: 60, projected_side_m2: 35,
      projected_plan_m2: 45, door_member_kind: device, door_yield_mpa: 235, door_normal_mpa: 100, analysed_force_x_kn: 9000,
      analysed_force_y_kn: 9000}
    cases:
      - {given: {analysed_force_z_kn: 9000}, expect: {shell_door.normal_stress: pass}}
      - {given: {analysed_force_z_kn: 2000}, expect: {shell_door.normal_stress: refer}}
