examples:
  - title: A section with declared moduli
    subject: hull_sections
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.8, speed_kn: 15, ship_type: bulk_carrier, section_x_m: 100, still_water_hogging_knm: 1400000, still_water_sagging_knm: 1000000, section_deck_factor: 0.72, section_bottom_factor: 0.78, gross_modulus_deck_m3: 15, gross_modulus_bottom_m3: 20}
    cases:
      - {given: {gross_modulus_deck_m3: 13.63}, expect: {hull_girder.modulus_deck: pass, hull_girder.modulus_deck.required: 13.5646}}
      - {given: {gross_modulus_deck_m3: 13.5}, expect: {hull_girder.modulus_deck: fail}}
      - {given: {gross_modulus_bottom_m3: 14.77}, expect: {hull_girder.modulus_bottom: pass, hull_girder.modulus_bottom.required: 14.695}}
      - {given: {gross_modulus_bottom_m3: 14.62}, expect: {hull_girder.modulus_bottom: fail}}
      - {given: {harbour_moment_knm: 2695000}, expect: {hull_girder.harbour_moment: pass, hull_girder.harbour_moment.required: 2708330}}
      - {given: {harbour_moment_knm: 2722000}, expect: {hull_girder.harbour_moment: fail}}
      - {expect: {permissible_hogging_knm: 1748870, permissible_sagging_knm: -1586630}}
      - {given: {still_water_sagging_knm: 1500000}, expect: {hull_girder.modulus_deck.required: 14.6436}}
      - {given: {still_water_sagging_knm: -1500000}, expect: {hull_girder.modulus_deck.required: 14.6436}}
      - {given: {section_x_m: 10}, expect: {hull_girder.modulus_deck.required: 9.42981}}
      - {given: {section_x_m: 40}, expect: {hull_girder.modulus_deck.required: 11.2727}}
      - {given: {section_x_m: 160}, expect: {hull_girder.modulus_deck.required: 11.9283}}
      - {given: {section_x_m: 190}, expect: {hull_girder.modulus_deck.required: 9.62649}}
      - {given: {small_openings_deducted: true}, expect: {hull_girder.modulus_deck.required: 13.1577}}
      - {given: {still_water_sagging_knm: null}, expect: {hull_girder.modulus_deck: not_assessed}}
      - {given: {large_openings_breadth_m: 12, small_openings_breadth_m: 1.2}, expect: {hull_girder.small_openings: pass, hull_girder.small_openings.required: 1.2}}
      - {given: {large_openings_breadth_m: 12, small_openings_breadth_m: 1.206}, expect: {hull_girder.small_openings: fail}}
      - {given: {small_openings_breadth_m: 0.1, small_openings_deducted: true}, expect: {hull_girder.small_openings: fail}}
  - title: A box 20 m by 10 m by 20 mm, with 1 m of higher strength steel at top and bottom
    subject: hull_sections
    given: {rule_length_m: 120, breadth_m: 20, depth_m: 10, draught_m: 7, block_coefficient: 0.8, speed_kn: 14, section_x_m: 60, strength_deck_z_m: 10}
    rows:
      section_plates:
        - {section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 355}
        - {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 315}
        - {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 355}
        - {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 235}
        - {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 315}
    cases:
      - {expect: {gross_area_m2: 1.2, gross_neutral_axis_m: 5, gross_inertia_m4: 23.3333, gross_vertical_axis_inertia_m4: 66.6667, gross_first_moment_m3: 2.5, gross_modulus_deck_m3: 4.66667, section_deck_factor: 0.72, section_bottom_factor: 0.78}}
      - {given: {design_moment_knm: 1017330}, expect: {hull_girder.high_strength_below_deck: pass, hull_girder.high_strength_below_deck.required: 0.986239, hull_girder.high_strength_above_bottom: pass, hull_girder.plate_stress@side: pass, hull_girder.plate_stress@bottom: pass, utilisation@deck: 0.896914}}
      - {given: {design_moment_knm: 1026670}, expect: {hull_girder.high_strength_below_deck: fail, hull_girder.high_strength_above_bottom: fail, hull_girder.plate_stress@side: fail}}
      - {given: {design_moment_knm: 1050000}, expect: {hull_girder.plate_stress@bottom: fail, hull_girder.plate_stress@deck: pass}}
      - {given: {design_moment_knm: 1050000, small_openings_deducted: true}, expect: {hull_girder.plate_stress@bottom: refer}}
      - {given: {strength_deck_z_m: 12}, expect: {gross_modulus_deck_m3: null}}
      - {given: {deck_opening_breadth_ratio: 0.7, deck_opening_length_ratio: 0.7}, expect: {has_large_deck_openings: false}}
      - {given: {deck_opening_breadth_ratio: 0.71, deck_opening_length_ratio: 0.5}, expect: {has_large_deck_openings: true}}
      - {given: {deck_opening_breadth_ratio: 0.5, deck_opening_length_ratio: 0.9}, expect: {has_large_deck_openings: true}}
      - {given: {deck_opening_breadth_ratio: 0.61, deck_opening_length_ratio: 0.71}, expect: {has_large_deck_openings: true}}
      - {given: {deck_opening_breadth_ratio: 0, deck_opening_length_ratio: null}, expect: {has_large_deck_openings: false}}
      - {given: {deck_opening_breadth_ratio: 0.5, deck_opening_length_ratio: null}, expect: {has_large_deck_openings: null}}
      - {given: {deck_opening_breadth_ratio: 0.8, still_water_hogging_knm: 300000, still_water_sagging_knm: 0, section_wave_hogging_knm: 500000, section_wave_horizontal_knm: 200000, warping_stress_mpa: 59}, expect: {hull_girder.torsion_stress: pass, hull_girder.torsion_stress.actual: 174.714}}
      - {given: {deck_opening_breadth_ratio: 0.8, still_water_hogging_knm: 300000, still_water_sagging_knm: 0, section_wave_hogging_knm: 500000, section_wave_horizontal_knm: 200000, warping_stress_mpa: 60}, expect: {hull_girder.torsion_stress: fail, hull_girder.torsion_stress.actual: 175.714}}
      - {given: {deck_opening_breadth_ratio: 0.8, still_water_hogging_knm: 300000, still_water_sagging_knm: 0, section_wave_hogging_knm: 500000, section_wave_horizontal_knm: 200000, warping_stress_mpa: null}, expect: {hull_girder.torsion_stress: not_assessed}}
  - title: The box with a girder standing on its deck
    subject: hull_sections
    given: {rule_length_m: 120, breadth_m: 20, depth_m: 10, draught_m: 7, block_coefficient: 0.8, speed_kn: 14, section_x_m: 60, strength_deck_z_m: 10}
    rows:
      section_plates:
        - {section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235}
        - {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 235}
        - {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235}
        - {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 235}
        - {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 235}
      section_longitudinals:
        - {longitudinal: L, on_plate: deck, foot_y_m: 5, foot_z_m: 10, web_direction_deg: 90, profile: flat_bar, web_height_mm: 1000, web_thickness_mm: 20, yield_mpa: 235}
    cases:
      - {expect: {gross_inertia_m4: 24.5076, gross_deck_lever_m: 5.53145}}
      - {given: {design_moment_knm: 732378}, expect: {hull_girder.longitudinal_stress: pass}}
      - {given: {design_moment_knm: 757632}, expect: {hull_girder.longitudinal_stress: refer}}
      - {given: {design_moment_knm: 778677}, expect: {hull_girder.longitudinal_stress: fail}}
      - {rows: {section_longitudinals: [], section_plates: [{section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235}, {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 235}, {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235}, {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 235}, {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 235}, {section_plate: coaming, structure: hatch_coaming, start_y_m: 5, start_z_m: 10, end_y_m: 5, end_z_m: 11, gross_thickness_mm: 20, yield_mpa: 235}]}, expect: {gross_inertia_m4: 24.5076, gross_deck_lever_m: 5.53145}}
      - {rows: {section_longitudinals: [{longitudinal: L, on_plate: deck, foot_y_m: 5, foot_z_m: 8, web_direction_deg: 90, profile: flat_bar, web_height_mm: 1000, web_thickness_mm: 20, yield_mpa: 235}]}, expect: {gross_area_m2: null}}
      - {given: {design_moment_knm: 1094360}, rows: {section_plates: [{section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 355}, {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 355}, {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 355}, {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 355}, {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 355}]}, expect: {hull_girder.high_strength_below_deck: fail, hull_girder.high_strength_above_bottom.actual: 10}}
