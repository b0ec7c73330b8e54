examples:
  - title: Half a section with a round bilge, a centre girder and members above the deck
    subject: hull_sections
    given: {rule_length_m: 70, breadth_m: 6, block_coefficient: 0.7, section_x_m: 35, strength_deck_z_m: 3}
    source: Summed over 2000 strips a member
    rows:
      section_plates:
        - {section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 3, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 2, end_z_m: 0, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: bilge, structure: bilge_plating, start_y_m: 2, start_z_m: 0, end_y_m: 3, end_z_m: 1, gross_thickness_mm: 14, yield_mpa: 315, curve_radius_m: 1, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: side, structure: side_shell, start_y_m: 3, start_z_m: 1, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: girder, structure: girder, start_y_m: 0, start_z_m: 0, end_y_m: 0, end_z_m: 1, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: coaming, structure: hatch_coaming, start_y_m: 1, start_z_m: 3, end_y_m: 1, end_z_m: 3.2, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
      section_longitudinals:
        - {longitudinal: D, on_plate: deck, foot_y_m: 0, foot_z_m: 3, web_direction_deg: 270, profile: bulb, web_height_mm: 120, web_thickness_mm: 8, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: U, on_plate: deck, foot_y_m: 2, foot_z_m: 3, web_direction_deg: 90, profile: tee, web_height_mm: 300, web_thickness_mm: 10, flange_width_mm: 100, flange_thickness_mm: 12, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B, on_plate: bottom, foot_y_m: 1, foot_z_m: 0, web_direction_deg: 90, profile: bulb, web_height_mm: 200, web_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
    cases:
      - {expect: {gross_area_m2: 0.274244, gross_neutral_axis_m: 1.58688, gross_inertia_m4: 0.472432, gross_vertical_axis_inertia_m4: 1.18489, gross_first_moment_m3: 0.170199, gross_modulus_deck_m3: 0.283298}}
      - {expect: {net_area_m2: 0.254282, net_neutral_axis_m: 1.58593, net_inertia_m4: 0.437823, net_vertical_axis_inertia_m4: 1.09934, net_modulus_deck_m3: 0.2624}}
      - {rows: {gaugings: [{element: deck2025, transverse_section: 1, section_member: deck, survey_date: 2025-01-10, gauged_mm: 13}]}, expect: {gauged_modulus_deck_m3: 0.2624, gauged_area_m2: 0.254282}}
      - {given: {strength_deck_z_m: 4}, rows: {gaugings: [{element: deck2025, transverse_section: 1, section_member: deck, survey_date: 2025-01-10, gauged_mm: 13}]}, expect: {net_inertia_m4: null, gauged_ultimate_sagging_knm: null, gauged_ultimate_hogging_knm: null, gauged_inertia_m4: null}}
  - title: A whole, lopsided section near the bow, with an arched deck
    subject: hull_sections
    given: {rule_length_m: 70, breadth_m: 6, block_coefficient: 0.7, section_x_m: 60, strength_deck_z_m: 3}
    rows:
      section_plates:
        - {section_plate: b, structure: bottom_plating, start_y_m: -3, start_z_m: 0, end_y_m: 3, end_z_m: 0, gross_thickness_mm: 10, yield_mpa: 235}
        - {section_plate: p, structure: side_shell, start_y_m: 3, start_z_m: 0, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 30, yield_mpa: 235}
        - {section_plate: s, structure: side_shell, start_y_m: -3, start_z_m: 0, end_y_m: -3, end_z_m: 3, gross_thickness_mm: 10, yield_mpa: 235}
        - {section_plate: d, structure: deck_plating, start_y_m: 3, start_z_m: 3, end_y_m: -3, end_z_m: 3, gross_thickness_mm: 10, yield_mpa: 235, curve_radius_m: 5}
    cases:
      - {expect: {gross_area_m2: 0.24435, gross_neutral_axis_m: 1.70104, gross_inertia_m4: 0.521688, gross_vertical_axis_inertia_m4: 1.33178}}
  - title: A quarter circle drawn downwards still bulges outboard
    subject: section_plates
    given: {start_y_m: 3, start_z_m: 1, end_y_m: 2, end_z_m: 0, curve_radius_m: 1}
    cases:
      - {expect: {plate_y_m: 2.63662, plate_z_m: 0.36338}}
  - title: The lesser modulus decides whether the net section stands
    subject: hull_sections
    given: {gross_modulus_deck_m3: 10, gross_modulus_bottom_m3: 8, net_modulus_deck_m3: 9.5, net_modulus_bottom_m3: 7}
    cases:
      - {expect: {net_section_stands: false, corrosion_share: 0.8}}
  - title: Local checks take the net section down to 0.9 of the gross modulus, and 0.9 of the gross section below that
    subject: hull_sections
    given: {net_neutral_axis_m: 5.1, gross_neutral_axis_m: 5, net_vertical_axis_inertia_m4: 120, gross_vertical_axis_inertia_m4: 130}
    cases:
      - {given: {net_to_gross_modulus: 0.9}, expect: {local_check_neutral_axis_m: 5.1, local_check_vertical_axis_inertia_m4: 120}}
      - {given: {net_to_gross_modulus: 0.89}, expect: {local_check_neutral_axis_m: 5, local_check_vertical_axis_inertia_m4: 117}}
  - title: A lopsided box of 6 by 3 m, whose net modulus is 0.297 / 0.36 of the gross
    subject: hull_sections
    given: {rule_length_m: 70, breadth_m: 6, block_coefficient: 0.7, section_x_m: 35, strength_deck_z_m: 3}
    rows:
      section_plates:
        - {section_plate: b, structure: bottom_plating, start_y_m: -3, start_z_m: 0, end_y_m: 3, end_z_m: 0, gross_thickness_mm: 10, corrosion_addition_mm: 2}
        - {section_plate: p, structure: side_shell, start_y_m: 3, start_z_m: 0, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 30, corrosion_addition_mm: 2}
        - {section_plate: s, structure: side_shell, start_y_m: -3, start_z_m: 0, end_y_m: -3, end_z_m: 3, gross_thickness_mm: 10, corrosion_addition_mm: 2}
        - {section_plate: d, structure: deck_plating, start_y_m: 3, start_z_m: 3, end_y_m: -3, end_z_m: 3, gross_thickness_mm: 10, corrosion_addition_mm: 2}
    expect: {net_vertical_axis_inertia_m4: 1.10118, net_to_gross_modulus: 0.825, local_check_vertical_axis_inertia_m4: 1.1745}
