# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Trucks on a deck that works with the hull girder
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: vehicle_deck, local_y_m: 3,
      local_z_m: 12, slope_deg: 0, space: dry_space, other_space: dry_space}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
      member_wheels: [{wheel_kind: truck, axle_load_t: 12, axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15, print_width_m: 0.5, axles_on_span: 2,
        axle_pitch_m: 1.3, vehicles_on_girder: 2, vehicle_gap_m: 2}]
    cases:
      - {expect: {wheeled_plate_mm: 9.07925}}
      - {rows: {member_wheels: [{wheel_kind: truck, axle_load_t: 12, axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15, print_width_m: 0.5,
          axles_on_span: 2, axle_pitch_m: 1.3, vehicles_on_girder: 2, vehicle_gap_m: 2, wheel_gap_m: 0.1, wheel_width_m: 0.2}]},
          expect: {wheeled_plate_mm: 8.48826}}
      - {given: {net_thickness_mm: 9.018}, expect: {plating.wheels: pass, plating.wheels.required: 9}}
      - {given: {net_thickness_mm: 8.1}, expect: {plating.wheels: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, net_modulus_cm3: 218.265}, expect: {scantlings.wheel_modulus: pass,
          scantlings.wheel_modulus.required: 217.829}}
      - {given: {local_kind: stiffener, end_support: clamped, net_modulus_cm3: 196.046}, expect: {scantlings.wheel_modulus: fail}}
      - {given: {local_kind: stiffener, end_support: clamped, net_shear_area_cm2: 6.26554}, expect: {scantlings.wheel_shear_area: pass,
          scantlings.wheel_shear_area.required: 6.25303}}
      - {given: {local_kind: stiffener, end_support: clamped, net_shear_area_cm2: 5.62773}, expect: {scantlings.wheel_shear_area: fail}}
      - {given: {local_kind: girder, spacing_m: 3, span_m: 8, framing: transverse, full_load_roll_acceleration_rad_s2: 0.1, judged_as_single_beam: true},
          expect: {wheeled_modulus_cm3: 1475.48, wheeled_shear_area_cm2: 18.4435}}
      - {given: {local_kind: girder, spacing_m: 1.5, span_m: 8, framing: transverse, full_load_roll_acceleration_rad_s2: 0.1, judged_as_single_beam: true},
          expect: {scantlings.wheel_modulus: refer}}
  - title: Trucks on a hatch cover
    subject: hatches
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: general_cargo,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35, hatch: H,
      wheel_loads: true, cover_type: single_skin, hatch_rules_apply: true}
    rows:
      local_members: [{local_member: P, on_hatch: H, plating_role: hatch_cover, ship_part: central, in_hull_girder: false, yield_mpa: 315, cover_addition_mm: 2,
        framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped, local_kind: plate,
        gross_thickness_mm: 10.5}, {local_member: S, on_hatch: H, plating_role: hatch_cover, ship_part: central, in_hull_girder: false, yield_mpa: 315,
        cover_addition_mm: 2, framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped,
        local_kind: stiffener, net_modulus_cm3: 150.455, net_shear_area_cm2: 30}, {local_member: G, on_hatch: H, plating_role: hatch_cover,
        ship_part: central, in_hull_girder: false, yield_mpa: 315, cover_addition_mm: 2, framing: transverse, spacing_m: 3, span_m: 8,
        local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped, local_kind: girder, girder_modulus_cm3: 2000, girder_shear_area_cm2: 40}]
      member_wheels: [{local_member: P, wheel_kind: truck, axle_load_t: 12, axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15, print_width_m: 0.5,
        axles_on_span: 2, axle_pitch_m: 1.3, vehicles_on_girder: 2, vehicle_gap_m: 2}, {local_member: S, wheel_kind: truck, axle_load_t: 12,
        axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15, print_width_m: 0.5, axles_on_span: 2, axle_pitch_m: 1.3, vehicles_on_girder: 2,
        vehicle_gap_m: 2}, {local_member: G, wheel_kind: truck, axle_load_t: 12, axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15,
        print_width_m: 0.5, axles_on_span: 2, axle_pitch_m: 1.3, vehicles_on_girder: 2, vehicle_gap_m: 2}]
    cases:
      - {expect: {hatch.wheel_loads: pass}}
      - {rows: {local_members: [{local_member: P, on_hatch: H, plating_role: hatch_cover, ship_part: central, in_hull_girder: false, yield_mpa: 315,
          cover_addition_mm: 2, framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped,
          local_kind: plate, gross_thickness_mm: 10}, {local_member: S, on_hatch: H, plating_role: hatch_cover, ship_part: central, in_hull_girder: false,
          yield_mpa: 315, cover_addition_mm: 2, framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped,
          local_kind: stiffener, net_modulus_cm3: 150.455, net_shear_area_cm2: 30}, {local_member: G, on_hatch: H, plating_role: hatch_cover,
          ship_part: central, in_hull_girder: false, yield_mpa: 315, cover_addition_mm: 2, framing: transverse, spacing_m: 3, span_m: 8,
          local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped, local_kind: girder, girder_modulus_cm3: 2000, girder_shear_area_cm2: 40}]},
          expect: {hatch.wheel_loads: fail}}
      - {rows: {local_members: [{local_member: P, on_hatch: H, plating_role: hatch_cover, ship_part: central, in_hull_girder: false, yield_mpa: 315,
          cover_addition_mm: 2, framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped,
          local_kind: plate, gross_thickness_mm: 10.5}, {local_member: S, on_hatch: H, plating_role: hatch_cover, ship_part: central, in_hull_girder: false,
          yield_mpa: 315, cover_addition_mm: 2, framing: transverse, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_y_m: 3, end_support: clamped,
          local_kind: stiffener, net_modulus_cm3: 150.455, net_shear_area_cm2: 30}], member_wheels: [{local_member: P, wheel_kind: truck, axle_load_t: 12,
          axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15, print_width_m: 0.5, axles_on_span: 2, axle_pitch_m: 1.3, vehicles_on_girder: 2,
          vehicle_gap_m: 2}, {local_member: S, wheel_kind: truck, axle_load_t: 12, axle_wheel_count: 4, group_wheel_count: 2, group_half_width_m: 0.15,
          print_width_m: 0.5, axles_on_span: 2, axle_pitch_m: 1.3, vehicles_on_girder: 2, vehicle_gap_m: 2}]}, expect: {hatch.wheel_loads: not_assessed}}
  - title: A cover is no better than its worst member
    subject: hatches
    given: {hatch: H, wheel_loads: true, cover_type: single_skin, hatch_rules_apply: true}
    cases:
      - rows:
          local_members:
            - {local_member: P, on_hatch: H, local_kind: plate, has_wheels: true, carries_its_wheels: true}
            - {local_member: G, on_hatch: H, local_kind: girder, has_wheels: true, carries_its_wheels: true}
            - {local_member: S, on_hatch: H, local_kind: stiffener, has_wheels: true, carries_its_wheels: false, between_axle_readings: true,
              net_shear_area_cm2: 30, wheeled_shear_area_cm2: 20}
        expect: {hatch.wheel_loads: refer}
      - rows:
          local_members:
            - {local_member: P, on_hatch: H, local_kind: plate, has_wheels: true, carries_its_wheels: false}
            - {local_member: G, on_hatch: H, local_kind: girder, has_wheels: true, carries_its_wheels: true}
            - {local_member: S, on_hatch: H, local_kind: stiffener, has_wheels: true, carries_its_wheels: false, between_axle_readings: true,
              net_shear_area_cm2: 30, wheeled_shear_area_cm2: 20}
        expect: {hatch.wheel_loads: fail}
      - rows:
          local_members:
            - {local_member: P, on_hatch: H, local_kind: plate, has_wheels: true, carries_its_wheels: true}
            - {local_member: G, on_hatch: H, local_kind: girder, has_wheels: true, carries_its_wheels: true}
            - {local_member: S, on_hatch: H, local_kind: stiffener, has_wheels: true, carries_its_wheels: true, between_axle_readings: false,
              net_shear_area_cm2: 30, wheeled_shear_area_cm2: 20}
            - {local_member: Q, on_hatch: H, local_kind: plate}
        expect: {hatch.wheel_loads: not_assessed}
