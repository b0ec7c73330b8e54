# Worked from the book alone, without sight of the rule files.
examples:
  - title: Members of a general cargo of 73.4 m
    subject: hatch_members
    given: {ship_type: general_cargo, rule_length_m: 73.4, freeboard_length_m: 74.4, block_coefficient: 0.57, speed_kn: 7.9, freeboard_type: B, cover_type: single_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 12.1, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 66.8, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 719, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 183, cargo_stress_mpa: 172}
        expect: {hatch.top_plating.required: 8.4382, hatch.top_plating.actual: 9.5}
      - given: {member_x_m: 66.8, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 719, member_kind: stiffener, span_m: 3.43, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 134.81, hatch.stiffener_shear_area.required: 4.0813, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 9.5}
      - given: {member_x_m: 8.1, hatch_position: position_2, on_raised_deck: false, cargo_load_kpa: 48.4, member_yield_mpa: 235, spacing_mm: 734, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 172, cargo_stress_mpa: 181}
        expect: {hatch.top_plating.required: 10.547, hatch.top_plating.actual: 9.5}
      - given: {member_x_m: 8.1, hatch_position: position_2, on_raised_deck: false, cargo_load_kpa: 48.4, member_yield_mpa: 235, spacing_mm: 734, member_kind: stiffener, span_m: 3.7, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 219.43, hatch.stiffener_shear_area.required: 6.1218, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 9.5}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 64.6, above_waterline_m: 2.3, member_yield_mpa: 355, spacing_mm: 564}
        expect: {hatch.coaming_plating.required: 6.734, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 12.5, above_waterline_m: 1.2, member_yield_mpa: 235, spacing_mm: 743, span_m: 2.43, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12, plate_at_snipe_mm: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 102.86, hatch.coaming_stiffener_shear_area.required: 5.1, hatch.coaming_at_snipe.required: 11.088}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 60.9, above_waterline_m: 2.4, member_yield_mpa: 315, spacing_mm: 824, span_m: 2.1, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 15.483, hatch.coaming_stiffener_shear_area.required: 0.88827}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 5.9, above_waterline_m: 1.9, member_yield_mpa: 355, spacing_mm: 2441, span_m: 2.2, web_height_mm: 480, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 604.42, hatch.stay_web.required: 2.1763, hatch.stay_weld.required: 1.6176}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 68.3, above_waterline_m: 2.2, member_yield_mpa: 355, spacing_mm: 569}
        expect: {hatch.skirt_plating.required: 5}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 45.5, above_waterline_m: 1.3, member_yield_mpa: 235, spacing_mm: 847, excess_freeboard: true, lashed_cargo_t: 267.5, cover_mass_t: 21.5, exposed_area_m2: 8.9, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 732.43}
  - title: Members of a container ship of 362.5 m
    subject: hatch_members
    given: {ship_type: container_ship, rule_length_m: 362.5, freeboard_length_m: 367.2, block_coefficient: 0.67, speed_kn: 23.4, freeboard_type: B, cover_type: double_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 41.2, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 329.9, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 696, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 164, cargo_stress_mpa: 169}
        expect: {hatch.top_plating.required: 9.014, hatch.top_plating.actual: 10.5}
      - given: {member_x_m: 329.9, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 696, member_kind: stiffener, span_m: 3.76, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 237.78, hatch.stiffener_shear_area.required: 6.5671, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 39.9, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 47.4, member_yield_mpa: 355, spacing_mm: 746, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 259, cargo_stress_mpa: 256}
        expect: {hatch.top_plating.required: 8.1994, hatch.top_plating.actual: 10.5}
      - given: {member_x_m: 39.9, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 47.4, member_yield_mpa: 355, spacing_mm: 746, member_kind: stiffener, span_m: 3.01, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 98.515, hatch.stiffener_shear_area.required: 3.3785, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 311.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 17.4, member_yield_mpa: 315, spacing_mm: 600, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 230, cargo_stress_mpa: 243}
        expect: {hatch.top_plating.required: 6, hatch.top_plating.actual: 10.5}
      - given: {member_x_m: 311.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 17.4, member_yield_mpa: 315, spacing_mm: 600, member_kind: stiffener, span_m: 3.77, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 96.572, hatch.stiffener_shear_area.required: 2.6601, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 319.0, above_waterline_m: 2.1, member_yield_mpa: 235, spacing_mm: 675}
        expect: {hatch.coaming_plating.required: 10.509, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 61.6, above_waterline_m: 1.7, member_yield_mpa: 235, spacing_mm: 600, span_m: 2.76, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12, plate_at_snipe_mm: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 262.35, hatch.coaming_stiffener_shear_area.required: 11.452, hatch.coaming_at_snipe.required: 17.043}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 300.9, above_waterline_m: 2.8, member_yield_mpa: 235, spacing_mm: 773, span_m: 1.96, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 26.221, hatch.coaming_stiffener_shear_area.required: 1.6118}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 29.0, above_waterline_m: 1.9, member_yield_mpa: 235, spacing_mm: 2731, span_m: 2.8, web_height_mm: 446, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 2293.9, hatch.stay_web.required: 6.9844, hatch.stay_weld.required: 3.7331}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 337.1, above_waterline_m: 1.7, member_yield_mpa: 355, spacing_mm: 708}
        expect: {hatch.skirt_plating.required: 7.8322}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 224.8, above_waterline_m: 1.2, member_yield_mpa: 355, spacing_mm: 696, excess_freeboard: true, lashed_cargo_t: 350.4, cover_mass_t: 21.5, exposed_area_m2: 4.4, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 824.26}
  - title: Members of a general cargo of 163.7 m
    subject: hatch_members
    given: {ship_type: general_cargo, rule_length_m: 163.7, freeboard_length_m: 165.8, block_coefficient: 0.83, speed_kn: 15.3, freeboard_type: B-60, cover_type: double_skin, hatch_breadth_m: 9.3, local_deck_breadth_m: 41.2, gross_thickness_mm: 11.5}
    cases:
      - given: {member_x_m: 149.0, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 315, spacing_mm: 690, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 233, cargo_stress_mpa: 239}
        expect: {hatch.top_plating.required: 8.361, hatch.top_plating.actual: 10.0}
      - given: {member_x_m: 149.0, hatch_position: position_1, on_raised_deck: false, cargo_load_kpa: 0, member_yield_mpa: 315, spacing_mm: 690, member_kind: stiffener, span_m: 3.01, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 117.71, hatch.stiffener_shear_area.required: 4.0611, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 18.0, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 42.7, member_yield_mpa: 235, spacing_mm: 565, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 181, cargo_stress_mpa: 169}
        expect: {hatch.top_plating.required: 7.2095, hatch.top_plating.actual: 10.0}
      - given: {member_x_m: 18.0, hatch_position: position_2, on_raised_deck: true, cargo_load_kpa: 42.7, member_yield_mpa: 235, spacing_mm: 565, member_kind: stiffener, span_m: 2.61, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 76.027, hatch.stiffener_shear_area.required: 3.0069, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_x_m: 140.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 21.4, member_yield_mpa: 235, spacing_mm: 757, member_kind: top_plating, girder_flange: true, weather_stress_mpa: 162, cargo_stress_mpa: 167}
        expect: {hatch.top_plating.required: 7.6756, hatch.top_plating.actual: 10.0}
      - given: {member_x_m: 140.8, hatch_position: position_1, on_raised_deck: true, cargo_load_kpa: 21.4, member_yield_mpa: 235, spacing_mm: 757, member_kind: stiffener, span_m: 3.2, end_fixity: clamped, stiffener_profile: angle, net_modulus_cm3: 200, net_shear_area_cm2: 9}
        expect: {hatch.stiffener_modulus.required: 117.67, hatch.stiffener_shear_area.required: 3.8185, hatch.stiffener_web.required: 4, hatch.stiffener_web.actual: 10.5}
      - given: {member_kind: coaming_plate, facing: unprotected_front, member_x_m: 144.1, above_waterline_m: 2.8, member_yield_mpa: 355, spacing_mm: 802}
        expect: {hatch.coaming_plating.required: 7.637, hatch.coaming_plating.actual: 10}
      - given: {member_kind: coaming_stiffener, facing: side, member_x_m: 27.8, above_waterline_m: 1.6, member_yield_mpa: 235, spacing_mm: 807, span_m: 2.53, end_fixity: sniped, net_modulus_cm3: 300, net_shear_area_cm2: 12, plate_at_snipe_mm: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 154.11, hatch.coaming_stiffener_shear_area.required: 7.3388, hatch.coaming_at_snipe.required: 13.249}
      - given: {member_kind: coaming_stiffener, facing: aft_end, member_x_m: 135.9, above_waterline_m: 1.2, member_yield_mpa: 315, spacing_mm: 720, span_m: 1.89, end_fixity: clamped, net_modulus_cm3: 300, net_shear_area_cm2: 12}
        expect: {hatch.coaming_stiffener_modulus.required: 14.018, hatch.coaming_stiffener_shear_area.required: 0.89359}
      - given: {member_kind: coaming_stay, facing: aft_end, member_x_m: 13.1, above_waterline_m: 2.8, member_yield_mpa: 315, spacing_mm: 2897, span_m: 2.25, web_height_mm: 390, stay_design: flanged_beam, net_modulus_cm3: 900, weld_throat_mm: 4}
        expect: {hatch.stay_modulus.required: 708.14, hatch.stay_web.required: 3.0684, hatch.stay_weld.required: 2.0101}
      - given: {member_kind: skirt, facing: protected_front, member_x_m: 152.2, above_waterline_m: 1.3, member_yield_mpa: 355, spacing_mm: 832}
        expect: {hatch.skirt_plating.required: 7.072}
      - given: {member_kind: stoppers, facing: unprotected_front, member_x_m: 101.5, above_waterline_m: 1.9, member_yield_mpa: 355, spacing_mm: 676, excess_freeboard: true, lashed_cargo_t: 356.1, cover_mass_t: 21.5, exposed_area_m2: 4.1, stopper_yield_force_kn: 2000, fe_analysed: true}
        expect: {hatch.stopper_strength.required: 823.17}
  - title: Stacks and unit loads
    subject: hatch_cargo
    given: {ship_type: container_ship, rule_length_m: 362.5, freeboard_length_m: 367.2, block_coefficient: 0.67, speed_kn: 23.4, freeboard_type: B, design_upright_kn: 300, design_heeled_kn: 700, design_sideways_kn: 200, fe_analysed: true}
    cases:
      - given: {load_kind: container_stack, load_x_m: 31.5, load_mass_t: 98.5, stack_centre_m: 5.3, top_above_supports_m: 0, foot_spacing_m: 2.26}
        expect: {hatch.upright_load.required: 285.96, hatch.heeled_load.required: 820.68, hatch.sideways_load.required: 236.4}
      - given: {load_kind: container_stack, load_x_m: 322.4, load_mass_t: 105.7, stack_centre_m: 5.3, top_above_supports_m: 0, foot_spacing_m: 2.26}
        expect: {hatch.upright_load.required: 352.57, hatch.heeled_load.required: 1011.9, hatch.sideways_load.required: 253.68}
      - given: {load_kind: unit, load_x_m: 170, load_mass_t: 27.3}
        expect: {hatch.upright_load.required: 304.02}
  - title: Cleats
    subject: hatch_cleats
    given: {ship_type: general_cargo, rule_length_m: 163.7, freeboard_length_m: 165.8, block_coefficient: 0.83, speed_kn: 15.3, freeboard_type: B-60, hatch_length_m: 18.2, hatch_breadth_m: 12.6, cover_type: single_skin, cleat_type: rod, cleat_area_cm2: 5, edge_inertia_cm4: 3000, rod_diameter_mm: 18.9, corner_distance_m: 0.4, lashed_cargo_t: 80, cleat_normal_stress_mpa: 120, cleat_shear_stress_mpa: 33}
    cases:
      - given: {cleat_yield_mpa: 355, cleat_tensile_mpa: 470, packing_pressure_n_mm: 6.3, cleat_spacing_m: 3.1}
        expect: {hatch.cleat_area.required: 4.2488, hatch.edge_inertia.required: 3490.9, hatch.cleat_diameter: fail, hatch.cleat_stress.required: 193.06, hatch.cleat_stress.actual: 132.92}
      - given: {cleat_yield_mpa: 215, cleat_tensile_mpa: 400, packing_pressure_n_mm: 3.5, cleat_spacing_m: 1.7}
        expect: {hatch.cleat_area.required: 3.0605, hatch.edge_inertia.required: 250.56, hatch.cleat_diameter: fail, hatch.cleat_stress.required: 137.23, hatch.cleat_stress.actual: 132.92}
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
        expect: {hatch.equivalent_stress.required: 252.0, hatch.equivalent_stress.actual: 225.6}
      - given: {hatch_load_case: other_dynamic, fe_analysed: true}
        expect: {hatch.equivalent_stress.required: 283.5, hatch.equivalent_stress.actual: 225.6}
      - given: {hatch_load_case: other_dynamic, fe_analysed: false}
        expect: {hatch.equivalent_stress.required: 252.0, hatch.equivalent_stress.actual: 225.6}
      - given: {hatch_load_case: static, fe_analysed: true}
        expect: {hatch.equivalent_stress.required: 283.5, hatch.equivalent_stress.actual: 225.6}
  - title: Deflection and covers without gaskets
    subject: hatches
    given: {ship_type: container_ship, rule_length_m: 362.5, freeboard_length_m: 367.2, block_coefficient: 0.67, speed_kn: 23.4, freeboard_type: B, hatch_position: position_1, greatest_girder_span_m: 12.7, cover_deflection_mm: 60, draught_m: 14.2, minimum_freeboard_m: 5.1, deck_above_base_m: 25}
    cases:
      - given: {cover_type: pontoon}
        expect: {hatch.deflection.required: 55.88}
      - given: {cover_type: single_skin, gaskets_omitted: true, hatch_x_m: 270, panel_gap_mm: 50}
        expect: {hatch.deflection.required: 71.12, hatch.unsealed_deck_height.required: 23.9, hatch.unsealed_panel_gap: pass}
      - given: {cover_type: single_skin, gaskets_omitted: true, hatch_x_m: 280, panel_gap_mm: 50}
        expect: {hatch.deflection.required: 71.12, hatch.unsealed_deck_height.required: 26.2, hatch.unsealed_panel_gap: pass}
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
  - title: Buckling
    subject: hatch_panels
    given: {ship_type: general_cargo}
    cases:
      - given: {field_length_mm: 3100, field_breadth_mm: 640, field_net_mm: 7.5, field_yield_mpa: 315, field_edges: supported, sigma_x_mpa: 112, sigma_y_mpa: 21, tau_mpa: 34, stress_ratio_x: 1, stress_ratio_y: 1, hatch_load_case: vertical_weather, field_stiffener: angle, stiffener_runs: longitudinal, stiffener_ends: constrained, field_pressure_kpa: 34.3, poisson_included: false, along_girder: false, web_height_mm: 125, web_net_mm: 7, flange_breadth_mm: 75, flange_net_mm: 8}
        expect: {hatch.plate_buckling.actual: 1.4112, hatch.lateral_buckling.actual: 1.1941, hatch.stiffener_inertia.required: 2.25, hatch.stiffener_inertia.actual: 1103.1, hatch.torsional_buckling.actual: 0.51027}
      - given: {field_length_mm: 1150, field_breadth_mm: 700, field_net_mm: 8, field_yield_mpa: 235, field_edges: supported, sigma_x_mpa: 71, sigma_y_mpa: 48, tau_mpa: 52, stress_ratio_x: 0.4, stress_ratio_y: -0.4, hatch_load_case: other_dynamic, field_stiffener: flat_bar, stiffener_runs: longitudinal, stiffener_ends: constrained, field_pressure_kpa: 0, poisson_included: true, along_girder: false, web_height_mm: 110, web_net_mm: 9}
        expect: {hatch.plate_buckling.actual: 0.68466, hatch.lateral_buckling.actual: 0.46682, hatch.stiffener_inertia.required: 2.9867, hatch.stiffener_inertia.actual: 330.91, hatch.torsional_buckling.actual: 0.32929}
      - given: {field_length_mm: 2400, field_breadth_mm: 610, field_net_mm: 9, field_yield_mpa: 355, field_edges: supported, sigma_x_mpa: -40, sigma_y_mpa: 46, tau_mpa: 61, stress_ratio_x: 1, stress_ratio_y: -1.6, hatch_load_case: other_dynamic, field_stiffener: tee, stiffener_runs: transverse, stiffener_ends: constrained, field_pressure_kpa: 41, poisson_included: false, along_girder: false, web_height_mm: 125, web_net_mm: 7, flange_breadth_mm: 75, flange_net_mm: 8, fields_spanned: 1, crossing_area_mm2: 0}
        expect: {hatch.plate_buckling.actual: 0.35384, hatch.lateral_buckling.actual: 0.25363, hatch.stiffener_inertia.required: 14.58, hatch.stiffener_inertia.actual: 853.92}
      - given: {field_length_mm: 2700, field_breadth_mm: 580, field_net_mm: 6.5, field_yield_mpa: 355, field_edges: supported, sigma_x_mpa: 131, sigma_y_mpa: -25, tau_mpa: 140, stress_ratio_x: -0.5, stress_ratio_y: 1, hatch_load_case: vertical_weather, field_stiffener: bulb, stiffener_runs: longitudinal, stiffener_ends: sniped, field_pressure_kpa: 25.5, poisson_included: false, along_girder: false, web_height_mm: 125, web_net_mm: 7, flange_breadth_mm: 75, flange_net_mm: 8}
        expect: {hatch.plate_buckling.actual: 1.7672, hatch.lateral_buckling.actual: 3.1228, hatch.stiffener_inertia.required: 1.3274, hatch.stiffener_inertia.actual: 1166.0, hatch.torsional_buckling.actual: 0.54261}
