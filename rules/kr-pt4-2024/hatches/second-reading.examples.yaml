# Worked from the book alone, without sight of the rule files.
examples:
  - title: Members of a general cargo of 73.4 m
    subject: hatch_members
    given: {ship_type: general_cargo, rule_length_m: 73.4, freeboard_length_m: 74.4, block_coefficient: 0.57, speed_kn: 7.9, freeboard_type: B, cover_type: single_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 12.1, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 66.8, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 315, spacing_mm: 650, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 243, cargo_stress_mpa: 227}
        expect: {hatch.top_plating.required: 6.5253, hatch.top_plating.actual: 9.5}
      - given: {member_x_m: 66.8, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 315, spacing_mm: 650, member_kind: stiffener, span_m: 3.61, end_fixity: simple, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 151.22, hatch.stiffener_shear_area.required: 2.9155, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 9.5}
      - given: {member_x_m: 8.1, hatch_position: position_2, on_raised_deck: false, cargo_load_kpa: 36.3, member_yield_mpa: 355, spacing_mm: 683, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 248, cargo_stress_mpa: 263}
        expect: {hatch.top_plating.required: 6.83, hatch.top_plating.actual: 9.5}
      - given: {member_x_m: 8.1, hatch_position: position_2, on_raised_deck: false, cargo_load_kpa: 36.3, member_yield_mpa: 355, spacing_mm: 683, member_kind: stiffener, span_m: 2.61, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 50.222, hatch.stiffener_shear_area.required: 2.0089, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 9.5}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 64.6, above_waterline_m: 2.8, member_yield_mpa: 355, spacing_mm: 855}
        expect: {hatch.coaming_plating.required: 7.7687, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 12.5, above_waterline_m: 2.2, member_yield_mpa: 355, spacing_mm: 755, span_m: 2.68, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12, plate_at_snipe_mm: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 78.057, hatch.coaming_stiffener_shear_area.required: 3.1456, hatch.coaming_at_snipe.required: 8.7694}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 60.9, above_waterline_m: 1.4, member_yield_mpa: 235, spacing_mm: 578, span_m: 1.91, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 12.091, hatch.coaming_stiffener_shear_area.required: 0.75963}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 5.9, above_waterline_m: 1.7, member_yield_mpa: 235, spacing_mm: 2095, span_m: 2.37, web_height_mm: 408, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 941.29, hatch.stay_web.required: 3.6991, hatch.stay_weld.required: 1.6276}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 68.3, above_waterline_m: 2.3, member_yield_mpa: 315, spacing_mm: 710}
        expect: {hatch.skirt_plating.required: 6.035}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 45.5, above_waterline_m: 2.1, member_yield_mpa: 315, spacing_mm: 682, excess_freeboard: true, lashed_cargo_t: 42.4, cover_mass_t: 21.5, exposed_area_m2: 6.5, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 456.89}
  - title: Members of a container ship of 362.5 m
    subject: hatch_members
    given: {ship_type: container_ship, rule_length_m: 362.5, freeboard_length_m: 367.2, block_coefficient: 0.67, speed_kn: 23.4, freeboard_type: B, cover_type: double_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 41.2, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 329.9, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 574, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 179, cargo_stress_mpa: 174}
        expect: {hatch.top_plating.required: 8.0251, hatch.top_plating.actual: 10.5}
      - given: {member_x_m: 329.9, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 574, member_kind: stiffener, span_m: 3.67, end_fixity: simple, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 274.57, hatch.stiffener_shear_area.required: 5.2071, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 39.9, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 43.9, member_yield_mpa: 235, spacing_mm: 752, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 181, cargo_stress_mpa: 164}
        expect: {hatch.top_plating.required: 8.5625, hatch.top_plating.actual: 10.5}
      - given: {member_x_m: 39.9, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 43.9, member_yield_mpa: 235, spacing_mm: 752, member_kind: stiffener, span_m: 2.71, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 112.13, hatch.stiffener_shear_area.required: 4.3197, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 311.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 20.3, member_yield_mpa: 315, spacing_mm: 635, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 239, cargo_stress_mpa: 233}
        expect: {hatch.top_plating.required: 6.35, hatch.top_plating.actual: 10.5}
      - given: {member_x_m: 311.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 20.3, member_yield_mpa: 315, spacing_mm: 635, member_kind: stiffener, span_m: 3.25, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 76.077, hatch.stiffener_shear_area.required: 2.4438, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 319.0, above_waterline_m: 1.3, member_yield_mpa: 355, spacing_mm: 641}
        expect: {hatch.coaming_plating.required: 9.0, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 61.6, above_waterline_m: 1.3, member_yield_mpa: 315, spacing_mm: 787, span_m: 1.92, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12, plate_at_snipe_mm: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 144.06, hatch.coaming_stiffener_shear_area.required: 8.1034, hatch.coaming_at_snipe.required: 13.54}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 300.9, above_waterline_m: 1.9, member_yield_mpa: 235, spacing_mm: 563, span_m: 2.23, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 24.82, hatch.coaming_stiffener_shear_area.required: 1.3356}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 29.0, above_waterline_m: 1.9, member_yield_mpa: 355, spacing_mm: 2632, span_m: 1.85, web_height_mm: 383, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 639.25, hatch.stay_web.required: 3.4283, hatch.stay_weld.required: 1.5085}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 337.1, above_waterline_m: 1.8, member_yield_mpa: 355, spacing_mm: 675}
        expect: {hatch.skirt_plating.required: 7.4402}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 224.8, above_waterline_m: 2.8, member_yield_mpa: 235, spacing_mm: 641, excess_freeboard: true, lashed_cargo_t: 128.6, cover_mass_t: 21.5, exposed_area_m2: 12.8, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 2019.5}
  - title: Members of a general cargo of 163.7 m
    subject: hatch_members
    given: {ship_type: general_cargo, rule_length_m: 163.7, freeboard_length_m: 165.8, block_coefficient: 0.83, speed_kn: 15.3, freeboard_type: B-60, cover_type: double_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 41.2, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 149.0, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 355, spacing_mm: 688, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 245, cargo_stress_mpa: 280}
        expect: {hatch.top_plating.required: 7.3263, hatch.top_plating.actual: 10.0}
      - given: {member_x_m: 149.0, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 355, spacing_mm: 688, member_kind: stiffener, span_m: 2.72, end_fixity: simple, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 127.75, hatch.stiffener_shear_area.required: 3.2688, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 18.0, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 30.3, member_yield_mpa: 235, spacing_mm: 715, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 169, cargo_stress_mpa: 172}
        expect: {hatch.top_plating.required: 7.15, hatch.top_plating.actual: 10.0}
      - given: {member_x_m: 18.0, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 30.3, member_yield_mpa: 235, spacing_mm: 715, member_kind: stiffener, span_m: 2.51, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 62.863, hatch.stiffener_shear_area.required: 2.6147, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 140.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 17.9, member_yield_mpa: 235, spacing_mm: 677, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 167, cargo_stress_mpa: 176}
        expect: {hatch.top_plating.required: 7.0763, hatch.top_plating.actual: 10.0}
      - given: {member_x_m: 140.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 17.9, member_yield_mpa: 235, spacing_mm: 677, member_kind: stiffener, span_m: 2.96, end_fixity: simple, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 135.28, hatch.stiffener_shear_area.required: 3.1808, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 144.1, above_waterline_m: 2.0, member_yield_mpa: 235, spacing_mm: 848}
        expect: {hatch.coaming_plating.required: 10.035, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 27.8, above_waterline_m: 1.4, member_yield_mpa: 315, spacing_mm: 615, span_m: 2.78, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12, plate_at_snipe_mm: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 120.86, hatch.coaming_stiffener_shear_area.required: 4.6954, hatch.coaming_at_snipe.required: 10.901}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 135.9, above_waterline_m: 1.4, member_yield_mpa: 355, spacing_mm: 635, span_m: 2.56, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 20.207, hatch.coaming_stiffener_shear_area.required: 0.9472}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 13.1, above_waterline_m: 2.8, member_yield_mpa: 355, spacing_mm: 2504, span_m: 2.75, web_height_mm: 455, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 811.8, hatch.stay_web.required: 2.4654, hatch.stay_weld.required: 1.0848}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 152.2, above_waterline_m: 2.0, member_yield_mpa: 235, spacing_mm: 593}
        expect: {hatch.skirt_plating.required: 5.5386}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 101.5, above_waterline_m: 1.6, member_yield_mpa: 355, spacing_mm: 771, excess_freeboard: true, lashed_cargo_t: 242.6, cover_mass_t: 21.5, exposed_area_m2: 6.9, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 684.97}
  - title: Members of a ore carrier of 281.3 m
    subject: hatch_members
    given: {ship_type: ore_carrier, rule_length_m: 281.3, freeboard_length_m: 285.0, block_coefficient: 0.84, speed_kn: 14.6, freeboard_type: B-100, cover_type: double_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 41.2, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 256.0, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 585, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 172, cargo_stress_mpa: 179}
        expect: {hatch.top_plating.required: 9.745, hatch.top_plating.actual: 9.5}
      - given: {member_x_m: 256.0, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 585, member_kind: stiffener, span_m: 3.32, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 234.73, hatch.stiffener_shear_area.required: 7.3813, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.0}
      - given: {member_x_m: 30.9, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 29.4, member_yield_mpa: 315, spacing_mm: 602, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 246, cargo_stress_mpa: 243}
        expect: {hatch.top_plating.required: 6.02, hatch.top_plating.actual: 9.5}
      - given: {member_x_m: 30.9, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 29.4, member_yield_mpa: 315, spacing_mm: 602, member_kind: stiffener, span_m: 2.5, end_fixity: simple, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 55.613, hatch.stiffener_shear_area.required: 1.5483, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.0}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 247.5, above_waterline_m: 1.2, member_yield_mpa: 315, spacing_mm: 635, foremost_hatch: true}
        expect: {hatch.coaming_plating.required: 10.002, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 47.8, above_waterline_m: 1.3, member_yield_mpa: 355, spacing_mm: 732, foremost_hatch: true, span_m: 2.07, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 168.96}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 233.5, above_waterline_m: 2.3, member_yield_mpa: 315, spacing_mm: 854, foremost_hatch: true, span_m: 2.5, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 243.03}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 22.5, above_waterline_m: 2.2, member_yield_mpa: 355, spacing_mm: 2375, foremost_hatch: true, span_m: 2.8, web_height_mm: 439, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 6073.2, hatch.stay_web.required: 18.775, hatch.stay_weld.required: 8.261}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 261.6, above_waterline_m: 1.1, member_yield_mpa: 315, spacing_mm: 849, foremost_hatch: true}
        expect: {hatch.skirt_plating.required: 9.4833}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 174.4, above_waterline_m: 1.7, member_yield_mpa: 315, spacing_mm: 580, foremost_hatch: true, excess_freeboard: true, lashed_cargo_t: 38.2, cover_mass_t: 21.5, exposed_area_m2: 8.5, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 2443.8}
  - title: Stacks and unit loads
    subject: hatch_cargo
    given: {ship_type: container_ship, rule_length_m: 362.5, freeboard_length_m: 367.2, block_coefficient: 0.67, speed_kn: 23.4, freeboard_type: B, design_upright_kn: 300, design_heeled_kn: 700, design_sideways_kn: 200, fe_analysed: true}
    cases:
      - given: {load_kind: container_stack, load_x_m: 31.5, load_mass_t: 85.7, stack_centre_m: 5.3, top_above_supports_m: 0, foot_spacing_m: 2.26}
        expect: {hatch.upright_load.required: 248.8, hatch.heeled_load.required: 714.04, hatch.sideways_load.required: 205.68}
      - given: {load_kind: container_stack, load_x_m: 322.4, load_mass_t: 63.1, stack_centre_m: 5.3, top_above_supports_m: 0, foot_spacing_m: 2.26}
        expect: {hatch.upright_load.required: 210.48, hatch.heeled_load.required: 604.05, hatch.sideways_load.required: 151.44}
      - given: {load_kind: unit, load_x_m: 170, load_mass_t: 27.3}
        expect: {hatch.upright_load.required: 304.02}
  - title: Cleats
    subject: hatch_cleats
    given: {ship_type: general_cargo, rule_length_m: 163.7, freeboard_length_m: 165.8, block_coefficient: 0.83, speed_kn: 15.3, freeboard_type: B-60, hatch_length_m: 18.2, hatch_breadth_m: 12.6, cover_type: single_skin, cleat_type: rod, cleat_area_cm2: 5, edge_inertia_cm4: 3000, rod_diameter_mm: 18.9, corner_distance_m: 0.4, lashed_cargo_t: 80, cleat_normal_stress_mpa: 120, cleat_shear_stress_mpa: 33}
    cases:
      - given: {cleat_yield_mpa: 355, cleat_tensile_mpa: 470, packing_pressure_n_mm: 6.3, cleat_spacing_m: 3.1}
        expect: {hatch.cleat_area.required: 4.2488, hatch.edge_inertia.required: 3490.9, hatch.cleat_diameter: fail, hatch.cleat_stress.required: 193.06, hatch.cleat_stress.actual: 132.92}
      - given: {cleat_yield_mpa: 215, cleat_tensile_mpa: 400, packing_pressure_n_mm: 3.5, cleat_spacing_m: 1.7}
        expect: {hatch.cleat_area.required: 3.0605, hatch.edge_inertia.required: 480, hatch.cleat_diameter: fail, hatch.cleat_stress.required: 137.23, hatch.cleat_stress.actual: 132.92}
  - title: Pads
    subject: hatch_pads
    given: {ship_type: general_cargo, pad_force_kn: 730, pad_area_cm2: 140, pad_side_capacity_kn: 250}
    cases:
      - given: {rule_length_m: 43, pad_material: hull_steel, pad_direction: vertical, partial_loading: false, pad_does_not_slide: false, pad_friction: 0.2}
        expect: {hatch.pad_pressure.required: 75, hatch.pad_pressure.actual: 52.143, hatch.pad_friction.required: 210.73}
      - given: {rule_length_m: 143, pad_material: hardened_steel, pad_direction: horizontal, partial_loading: false, pad_does_not_slide: false, pad_friction: 0.2}
        expect: {hatch.pad_pressure.required: 80.25, hatch.pad_pressure.actual: 52.143}
      - given: {rule_length_m: 212, pad_material: low_friction, pad_direction: vertical, partial_loading: true, pad_does_not_slide: true, pad_friction: 0.2}
        expect: {hatch.pad_pressure.required: 100, hatch.pad_pressure.actual: 52.143, hatch.pad_friction.required: 180.67}
      - given: {rule_length_m: 212, pad_material: hardened_steel, pad_direction: vertical, partial_loading: false, pad_does_not_slide: true, pad_friction: 0.2}
        expect: {hatch.pad_pressure.required: 105, hatch.pad_pressure.actual: 52.143, hatch.pad_friction.required: 365.0}
  - title: Stresses
    subject: hatch_stresses
    given: {ship_type: general_cargo, stressed_part: cover, cover_type: single_skin, point_yield_mpa: 315, sigma_x_mpa: 171, sigma_y_mpa: -63, tau_mpa: 48, buckling_utilisation: 0.75}
    cases:
      - given: {hatch_load_case: vertical_weather, fe_analysed: true}
        expect: {hatch.equivalent_stress.required: 252.0, hatch.equivalent_stress.actual: 225.6, hatch.buckling_utilisation.required: 0.8}
      - given: {hatch_load_case: other_dynamic, fe_analysed: true}
        expect: {hatch.equivalent_stress.required: 283.5, hatch.equivalent_stress.actual: 225.6, hatch.buckling_utilisation.required: 0.9}
      - given: {hatch_load_case: other_dynamic, fe_analysed: false}
        expect: {hatch.equivalent_stress.required: 283.5, hatch.equivalent_stress.actual: 225.6, hatch.buckling_utilisation.required: 0.9}
      - given: {hatch_load_case: static, fe_analysed: true}
        expect: {hatch.equivalent_stress.required: 226.8, hatch.equivalent_stress.actual: 225.6, hatch.buckling_utilisation.required: 0.72}
  - title: Deflection and covers without gaskets
    subject: hatches
    given: {ship_type: container_ship, rule_length_m: 362.5, freeboard_length_m: 367.2, block_coefficient: 0.67, speed_kn: 23.4, freeboard_type: B, hatch_position: position_1, greatest_girder_span_m: 12.7, cover_deflection_mm: 60, draught_m: 14.2, minimum_freeboard_m: 5.1, deck_above_base_m: 25}
    cases:
      - given: {cover_type: pontoon}
        expect: {hatch.deflection.required: 55.88}
      - given: {cover_type: single_skin, gaskets_omitted: true, hatch_x_m: 270, panel_gap_mm: 50}
        expect: {hatch.deflection.required: 71.12, hatch.unsealed_deck_height.required: 23.9, hatch.unsealed_panel_gap: fail}
      - given: {cover_type: single_skin, gaskets_omitted: true, hatch_x_m: 280, panel_gap_mm: 50}
        expect: {hatch.deflection.required: 71.12, hatch.unsealed_deck_height.required: 26.2, hatch.unsealed_panel_gap: fail}
  - title: A tapered girder
    subject: hatch_members
    given: {ship_type: general_cargo, rule_length_m: 163.7, freeboard_length_m: 165.8, block_coefficient: 0.83, speed_kn: 15.3, freeboard_type: B-60, cover_type: single_skin, member_kind: girder, tapered: true, span_m: 12.4, net_modulus_cm3: 5100, net_inertia_cm4: 210000, uniform_modulus_cm3: 4700, uniform_inertia_cm4: 190000, end_modulus_cm3: 1900, end_inertia_cm4: 41000, spacing_mm: 830, gross_thickness_mm: 7}
    cases:
      - given: {taper_length_m: 4.6}
        expect: {hatch.tapered_modulus.required: 4722.7, hatch.tapered_inertia.required: 230930.0, hatch.girder_web.required: 5.395, hatch.girder_web.actual: 5}
  - title: Small hatches
    subject: small_hatches
    given: {ship_type: general_cargo, rule_length_m: 163.7, freeboard_length_m: 165.8, block_coefficient: 0.83, speed_kn: 15.3, freeboard_type: B-60, contract_date: 2012-05-01, hatch_position: position_1, opening_shape: rectangular, cover_thickness_mm: 7.5, primary_bars: 1, primary_bar_height_mm: 100, primary_bar_thickness_mm: 8, opening_length_mm: 830}
    cases:
      - given: {hatch_x_m: 123, above_waterline_m: 16.3, opening_breadth_mm: 630}
        expect: {small_hatch.fore_deck_plating: fail, small_hatch.primary_bars: pass}
      - given: {hatch_x_m: 123, above_waterline_m: 16.3, opening_breadth_mm: 830}
        expect: {small_hatch.primary_bars: fail}
      - given: {hatch_x_m: 123, above_waterline_m: 16.4, opening_breadth_mm: 830}
        expect: {small_hatch.fore_deck_plating: none}
      - given: {hatch_x_m: 122, above_waterline_m: 6, opening_breadth_mm: 830}
        expect: {small_hatch.fore_deck_plating: none}
      - given: {rule_length_m: 73.4, opening_breadth_mm: 830, coaming_thickness_mm: 9}
        expect: {small_hatch.coaming_thickness.required: 7.67, small_hatch.coaming_thickness.actual: 7.5}
