examples:
  - title: Demand against a given capacity
    subject: hull_sections
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.8, speed_kn: 15, ship_type: bulk_carrier, section_x_m: 100, still_water_hogging_knm: 1400000, still_water_sagging_knm: 1000000, permissible_harbour_moment_knm: 2500000}
    cases:
      - {given: {ultimate_hogging_knm: 3666744, ultimate_hogging_lenient_knm: 3736342}, expect: {hull_girder.ultimate_hogging: pass, hull_girder.ultimate_hogging.required: 3486660}}
      - {given: {ultimate_hogging_knm: 3659418, ultimate_hogging_lenient_knm: 3736342}, expect: {hull_girder.ultimate_hogging: refer}}
      - {given: {ultimate_hogging_knm: 3589819, ultimate_hogging_lenient_knm: 3659418}, expect: {hull_girder.ultimate_hogging: fail}}
      - {given: {ultimate_sagging_knm: 3433765, ultimate_sagging_lenient_knm: 3498942}, expect: {hull_girder.ultimate_sagging: pass, hull_girder.ultimate_sagging.required: 3265120}}
      - {given: {ultimate_sagging_knm: 3426905, ultimate_sagging_lenient_knm: 3498942}, expect: {hull_girder.ultimate_sagging: refer}}
      - {given: {ultimate_sagging_knm: 3361728, ultimate_sagging_lenient_knm: 3426905}, expect: {hull_girder.ultimate_sagging: fail}}
      - {given: {ultimate_hogging_knm: 2848570, ultimate_hogging_lenient_knm: 2902639}, expect: {hull_girder.ultimate_harbour_hogging: pass, hull_girder.ultimate_harbour_hogging.required: 2708670}}
      - {given: {ultimate_hogging_knm: 2842878, ultimate_hogging_lenient_knm: 2902639}, expect: {hull_girder.ultimate_harbour_hogging: refer}}
      - {given: {ultimate_hogging_knm: 2788810, ultimate_hogging_lenient_knm: 2842878}, expect: {hull_girder.ultimate_harbour_hogging: fail}}
      - {given: {ultimate_sagging_knm: 2867338, ultimate_sagging_lenient_knm: 2921763}, expect: {hull_girder.ultimate_harbour_sagging: pass, hull_girder.ultimate_harbour_sagging.required: 2726510}}
      - {given: {ultimate_sagging_knm: 2861609, ultimate_sagging_lenient_knm: 2921763}, expect: {hull_girder.ultimate_harbour_sagging: refer}}
      - {given: {ultimate_sagging_knm: 2807184, ultimate_sagging_lenient_knm: 2861609}, expect: {hull_girder.ultimate_harbour_sagging: fail}}
  - title: A stocky box reaches its net plastic moment
    subject: hull_sections
    given: {rule_length_m: 120, breadth_m: 20, depth_m: 10, draught_m: 7, block_coefficient: 0.8, speed_kn: 14, section_x_m: 60, strength_deck_z_m: 10}
    tolerance: 0.004
    rows:
      section_plates:
        - {section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}
        - {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}
        - {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}
        - {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}
        - {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}
    cases:
      - {expect: {corrosion_share: 1, ultimate_hogging_knm: 1116250, ultimate_sagging_knm: 1116250, local_check_inertia_m4: 22.1667}}
      - {rows: {section_plates: [{section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: mud_tank, other_space: brine_tank}, {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: mud_tank, other_space: brine_tank}, {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: mud_tank, other_space: brine_tank}, {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: mud_tank, other_space: brine_tank}, {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 235, framing: transverse, panel_spacing_m: 0.3, panel_span_m: 0.3, space: mud_tank, other_space: brine_tank}]}, expect: {corrosion_share: 0.8, ultimate_hogging_knm: 1057500, local_check_inertia_m4: 21, local_check_vertical_axis_inertia_m4: 60}}
      - {given: {still_water_hogging_knm: 1}, rows: {section_plates: [{section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235, framing: longitudinal, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}, {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 10, end_z_m: 0, gross_thickness_mm: 20, yield_mpa: 235, framing: longitudinal, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}, {section_plate: top, structure: sheer_strake, start_y_m: 10, start_z_m: 9, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 20, yield_mpa: 235, framing: longitudinal, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}, {section_plate: side, structure: side_shell, start_y_m: 10, start_z_m: 1, end_y_m: 10, end_z_m: 9, gross_thickness_mm: 20, yield_mpa: 235, framing: longitudinal, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}, {section_plate: foot, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 1, gross_thickness_mm: 20, yield_mpa: 235, framing: longitudinal, panel_spacing_m: 0.3, panel_span_m: 0.3, space: void, other_space: sea}]}, expect: {hull_girder.ultimate_hogging: not_assessed}}
  - title: A stiffened box with flat bars under the deck and bulbs on the bottom
    subject: hull_sections
    given: {rule_length_m: 70, breadth_m: 6, block_coefficient: 0.7, section_x_m: 35, strength_deck_z_m: 3}
    tolerance: 0.003
    source: A separate program written from App 1 in the units of the book
    rows:
      section_plates:
        - {section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 3, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 3, end_z_m: 0, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: side, structure: side_shell, start_y_m: 3, start_z_m: 0, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
      section_longitudinals:
        - {longitudinal: D0, on_plate: deck, foot_y_m: 0, foot_z_m: 3, web_direction_deg: 270, profile: flat_bar, web_height_mm: 220, web_thickness_mm: 11, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: D1, on_plate: deck, foot_y_m: 0.75, foot_z_m: 3, web_direction_deg: 270, profile: flat_bar, web_height_mm: 220, web_thickness_mm: 11, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: D2, on_plate: deck, foot_y_m: 1.5, foot_z_m: 3, web_direction_deg: 270, profile: flat_bar, web_height_mm: 220, web_thickness_mm: 11, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: D3, on_plate: deck, foot_y_m: 2.25, foot_z_m: 3, web_direction_deg: 270, profile: flat_bar, web_height_mm: 220, web_thickness_mm: 11, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B0, on_plate: bottom, foot_y_m: 0, foot_z_m: 0, web_direction_deg: 90, profile: bulb, web_height_mm: 200, web_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B1, on_plate: bottom, foot_y_m: 0.75, foot_z_m: 0, web_direction_deg: 90, profile: bulb, web_height_mm: 200, web_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B2, on_plate: bottom, foot_y_m: 1.5, foot_z_m: 0, web_direction_deg: 90, profile: bulb, web_height_mm: 200, web_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B3, on_plate: bottom, foot_y_m: 2.25, foot_z_m: 0, web_direction_deg: 90, profile: bulb, web_height_mm: 200, web_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: S1, on_plate: side, foot_y_m: 3, foot_z_m: 0.75, web_direction_deg: 180, profile: tee, web_height_mm: 250, web_thickness_mm: 9, flange_width_mm: 80, flange_thickness_mm: 12, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: S2, on_plate: side, foot_y_m: 3, foot_z_m: 1.5, web_direction_deg: 180, profile: tee, web_height_mm: 250, web_thickness_mm: 9, flange_width_mm: 80, flange_thickness_mm: 12, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: S3, on_plate: side, foot_y_m: 3, foot_z_m: 2.25, web_direction_deg: 180, profile: tee, web_height_mm: 250, web_thickness_mm: 9, flange_width_mm: 80, flange_thickness_mm: 12, yield_mpa: 315, span_m: 3, space: void}
    cases:
      - {expect: {ultimate_hogging_knm: 81011.5, ultimate_hogging_lenient_knm: 81702.4, ultimate_sagging_knm: 79565, ultimate_sagging_lenient_knm: 80299.2}}
  - title: A stiffened box with light bulbs under the deck and slender tees on the bottom
    subject: hull_sections
    given: {rule_length_m: 70, breadth_m: 6, block_coefficient: 0.7, section_x_m: 35, strength_deck_z_m: 3}
    tolerance: 0.003
    source: A separate program written from App 1 in the units of the book
    rows:
      section_plates:
        - {section_plate: deck, structure: deck_plating, start_y_m: 0, start_z_m: 3, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: bottom, structure: bottom_plating, start_y_m: 0, start_z_m: 0, end_y_m: 3, end_z_m: 0, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
        - {section_plate: side, structure: side_shell, start_y_m: 3, start_z_m: 0, end_y_m: 3, end_z_m: 3, gross_thickness_mm: 14, yield_mpa: 315, framing: longitudinal, panel_spacing_m: 0.75, panel_span_m: 3, space: void, other_space: sea}
      section_longitudinals:
        - {longitudinal: D0, on_plate: deck, foot_y_m: 0, foot_z_m: 3, web_direction_deg: 270, profile: bulb, web_height_mm: 120, web_thickness_mm: 8, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: D1, on_plate: deck, foot_y_m: 0.75, foot_z_m: 3, web_direction_deg: 270, profile: bulb, web_height_mm: 120, web_thickness_mm: 8, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: D2, on_plate: deck, foot_y_m: 1.5, foot_z_m: 3, web_direction_deg: 270, profile: bulb, web_height_mm: 120, web_thickness_mm: 8, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: D3, on_plate: deck, foot_y_m: 2.25, foot_z_m: 3, web_direction_deg: 270, profile: bulb, web_height_mm: 120, web_thickness_mm: 8, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B0, on_plate: bottom, foot_y_m: 0, foot_z_m: 0, web_direction_deg: 90, profile: tee, web_height_mm: 400, web_thickness_mm: 8, flange_width_mm: 60, flange_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B1, on_plate: bottom, foot_y_m: 0.75, foot_z_m: 0, web_direction_deg: 90, profile: tee, web_height_mm: 400, web_thickness_mm: 8, flange_width_mm: 60, flange_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B2, on_plate: bottom, foot_y_m: 1.5, foot_z_m: 0, web_direction_deg: 90, profile: tee, web_height_mm: 400, web_thickness_mm: 8, flange_width_mm: 60, flange_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: B3, on_plate: bottom, foot_y_m: 2.25, foot_z_m: 0, web_direction_deg: 90, profile: tee, web_height_mm: 400, web_thickness_mm: 8, flange_width_mm: 60, flange_thickness_mm: 10, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: S1, on_plate: side, foot_y_m: 3, foot_z_m: 0.75, web_direction_deg: 180, profile: angle, web_height_mm: 150, web_thickness_mm: 9, flange_width_mm: 90, flange_thickness_mm: 9, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: S2, on_plate: side, foot_y_m: 3, foot_z_m: 1.5, web_direction_deg: 180, profile: angle, web_height_mm: 150, web_thickness_mm: 9, flange_width_mm: 90, flange_thickness_mm: 9, yield_mpa: 315, span_m: 3, space: void}
        - {longitudinal: S3, on_plate: side, foot_y_m: 3, foot_z_m: 2.25, web_direction_deg: 180, profile: angle, web_height_mm: 150, web_thickness_mm: 9, flange_width_mm: 90, flange_thickness_mm: 9, yield_mpa: 315, span_m: 3, space: void}
    cases:
      - {expect: {ultimate_hogging_knm: 86051.4, ultimate_hogging_lenient_knm: 86103.5, ultimate_sagging_knm: 54309.7, ultimate_sagging_lenient_knm: 55899.4}}
