# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Least thickness by kind of plating
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 90, waterline_breadth_m: 30, in_hull_girder: true, at_section: M, yield_mpa: 315, gross_thickness_mm: 16,
      framing: longitudinal, spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: keel, local_y_m: 0, local_z_m: 0,
      slope_deg: 0, space: void, other_space: dry_space, plate_addition_mm: 1}
    rows:
      hull_sections: [{hull_section: M, local_check_neutral_axis_m: 7, local_check_inertia_m4: 110, local_check_vertical_axis_inertia_m4: 300,
        still_water_hogging_knm: 1000000, still_water_sagging_knm: -900000, section_wave_hogging_knm: 1400000, section_wave_sagging_knm: -1550000,
        section_wave_horizontal_knm: 900000, deck_opening_breadth_ratio: 0}]
    cases:
      - {given: {net_thickness_mm: 14.028}, expect: {plating.minimum: pass, plating.minimum.required: 14}}
      - {given: {net_thickness_mm: 12.6}, expect: {plating.minimum: fail}}
      - {given: {plating_role: keel, rule_length_m: 330}, expect: {least_plate_mm: 17.9981}}
      - {given: {plating_role: bottom}, expect: {least_plate_mm: 10.5871}}
      - {given: {plating_role: bottom, framing: transverse}, expect: {least_plate_mm: 11.4871}}
      - {given: {plating_role: inner_bottom}, expect: {least_plate_mm: 9.31532}}
      - {given: {plating_role: inner_bottom, ship_part: machinery_space}, expect: {least_plate_mm: 10.4153}}
      - {given: {plating_role: inner_bottom, ship_part: aft_peak}, expect: {least_plate_mm: 8.30252}}
      - {given: {plating_role: inner_bottom, other_space: dry_bulk_hold}, expect: {least_plate_mm: 11.3153}}
      - {given: {plating_role: side}, expect: {least_plate_mm: 10.6281}}
      - {given: {plating_role: upper_side}, expect: {least_plate_mm: 7.76663}}
      - {given: {plating_role: inner_side}, expect: {least_plate_mm: 6.34299}}
      - {given: {plating_role: inner_side, rule_length_m: 100, local_x_m: 50}, expect: {least_plate_mm: 6.44813}}
      - {given: {plating_role: strength_deck}, expect: {least_plate_mm: 10.2871}}
      - {given: {plating_role: strength_deck, framing: transverse}, expect: {least_plate_mm: 11.5589}}
      - {given: {plating_role: strength_deck, local_x_m: 153}, expect: {least_plate_mm: 9.02686}}
      - {given: {plating_role: cargo_deck}, expect: {least_plate_mm: 5.65233}}
      - {given: {plating_role: vehicle_deck}, expect: {least_plate_mm: 4.5}}
      - {given: {plating_role: accommodation_deck}, expect: {least_plate_mm: 4.84299}}
      - {given: {plating_role: transverse_bulkhead, rule_length_m: 100, local_x_m: 50}, expect: {least_plate_mm: 5.25327}}
      - {given: {plating_role: transverse_bulkhead, space: ballast_tank}, expect: {least_plate_mm: 6.34299}}
      - {given: {plating_role: engine_platform, ship_part: machinery_space}, expect: {least_plate_mm: 6.40766}}
      - {given: {plating_role: side, ship_part: fore_peak}, expect: {least_plate_mm: 9.62662}}
      - {given: {plating_role: upper_side, ship_part: fore_peak}, expect: {least_plate_mm: 8.66396}}
      - {given: {plating_role: upper_side, ship_part: aft_peak}, expect: {least_plate_mm: 7.7013}}
      - {given: {plating_role: side, rule_length_m: 78, ship_part: fore_peak}, expect: {least_plate_mm: 6.3241}}
      - {given: {plating_role: side, rule_length_m: 78, ship_part: aft_peak}, expect: {least_plate_mm: 6.5241}}
      - {given: {plating_role: side, rule_length_m: 65, ship_part: aft_peak}, expect: {least_plate_mm: 5.57966}}
      - {given: {plating_role: wash_plate, ship_part: fore_peak}, expect: {least_plate_mm: 8.84}}
      - {given: {plating_role: wash_plate, ship_part: aft_peak}, expect: {least_plate_mm: 4.84299}}
      - {given: {plating_role: girder_web, girder_kind: other}, expect: {least_plate_mm: 5.28972}}
      - {given: {plating_role: girder_web, girder_kind: other, rule_length_m: 100, local_x_m: 50}, expect: {least_plate_mm: 5.02476}}
      - {given: {plating_role: girder_web, girder_kind: centre_girder}, expect: {least_plate_mm: 10.8344}}
      - {given: {plating_role: girder_web, girder_kind: centre_girder, local_x_m: 20}, expect: {least_plate_mm: 9.20921}}
      - {given: {plating_role: girder_web, girder_kind: side_girder}, expect: {least_plate_mm: 7.58405}}
      - {given: {plating_role: girder_web, girder_kind: floor}, expect: {least_plate_mm: 8.12577}}
      - {given: {plating_role: girder_web, girder_kind: duct_keel}, expect: {least_plate_mm: 11.5867}}
      - {given: {plating_role: girder_web, girder_kind: margin_plate}, expect: {least_plate_mm: 12.6084}}
      - {given: {plating_role: girder_web, girder_kind: margin_plate, local_x_m: 20}, expect: {least_plate_mm: 11.3476}}
      - {given: {plating_role: girder_web, girder_kind: single_bottom_centre}, expect: {least_plate_mm: 11.2991}}
      - {given: {plating_role: girder_web, girder_kind: single_bottom_other, local_x_m: 20}, expect: {least_plate_mm: 8.79906}}
      - {given: {plating_role: girder_web, girder_kind: centre_girder, ship_part: machinery_space}, expect: {least_plate_mm: 13.7509}}
      - {given: {plating_role: girder_web, girder_kind: centre_girder, ship_part: machinery_space, local_x_m: 20}, expect: {least_plate_mm: 11.8966}}
      - {given: {plating_role: girder_web, girder_kind: floor, ship_part: machinery_space}, expect: {least_plate_mm: 10.2092}}
      - {given: {plating_role: girder_web, girder_kind: duct_keel, ship_part: machinery_space, local_x_m: 20}, expect: {least_plate_mm: 12.5867}}
      - {given: {plating_role: girder_web, girder_kind: margin_plate, ship_part: machinery_space}, expect: {least_plate_mm: 13.6084}}
      - {given: {plating_role: girder_web, girder_kind: margin_plate, ship_part: machinery_space, local_x_m: 20}, expect: {least_plate_mm: 12.3476}}
      - {given: {plating_role: girder_web, girder_kind: single_bottom_centre, ship_part: machinery_space}, expect: {least_plate_mm: 12.2991}}
      - {given: {plating_role: girder_web, girder_kind: single_bottom_centre, ship_part: machinery_space, local_x_m: 20}, expect: {least_plate_mm: 11.2991}}
      - {given: {plating_role: girder_web, girder_kind: single_bottom_other, ship_part: machinery_space}, expect: {least_plate_mm: 11.7991}}
      - {given: {plating_role: girder_web, girder_kind: single_bottom_other, ship_part: machinery_space, local_x_m: 20}, expect: {least_plate_mm: 10.2991}}
      - {given: {plating_role: girder_web, girder_kind: floor, ship_part: aft_peak}, expect: {least_plate_mm: 8.61962}}
      - {given: {plating_role: side, ship_type: passenger_ship}, expect: {plating.minimum: refer}}
      - {given: {plating_role: vehicle_deck}, expect: {scantlings.wheels_recorded: not_assessed}}
      - {given: {plating_role: stringer_plate, adjacent_net_mm: 12, pressure_plate_mm: 8, superstructure_break: long, local_x_m: 90},
          expect: {plating.adjacent.required: 16.5}}
      - {given: {plating_role: stringer_plate, adjacent_net_mm: 12, pressure_plate_mm: 8, superstructure_break: long, local_x_m: 30},
          expect: {plating.adjacent.required: 14.5}}
      - {given: {plating_role: stringer_plate, adjacent_net_mm: 12, pressure_plate_mm: 8, superstructure_break: short, local_x_m: 90},
          expect: {plating.adjacent.required: 13.8}}
      - {given: {plating_role: stringer_plate, adjacent_net_mm: 12, pressure_plate_mm: 8, superstructure_break: short, local_x_m: 30},
          expect: {plating.adjacent.required: 12}}
      - {given: {plating_role: stringer_plate, adjacent_net_mm: 12, pressure_plate_mm: 8, superstructure_break: quarterdeck, local_x_m: 30},
          expect: {plating.adjacent.required: 15.6}}
      - {given: {local_kind: stiffener, profile: bulb, web_addition_mm: 1, net_web_mm: 4.509}, expect: {stiffener.minimum_web: pass,
          stiffener.minimum_web.required: 4.5}}
      - {given: {local_kind: stiffener, profile: bulb, web_addition_mm: 1, net_web_mm: 4.05}, expect: {stiffener.minimum_web: fail}}
      - {given: {local_kind: stiffener, profile: bulb, web_addition_mm: 1, rule_length_m: 100, local_x_m: 50}, expect: {least_stiffener_web_mm: 4.75327}}
      - {given: {local_kind: stiffener, profile: bulb, web_addition_mm: 1, ship_part: fore_peak}, expect: {least_stiffener_web_mm: 7.09851}}
      - {given: {local_kind: stiffener, profile: bulb, web_addition_mm: 1, net_thickness_mm: 4}, expect: {stiffener.minimum_web.required: 4}}
      - {given: {local_kind: girder, web_addition_mm: 1, girder_kind: floor, net_web_mm: 8.016}, expect: {girder.minimum_web: pass,
          girder.minimum_web.required: 8}}
      - {given: {local_kind: girder, web_addition_mm: 1, girder_kind: floor, net_web_mm: 7.2}, expect: {girder.minimum_web: fail}}
      - {given: {local_kind: girder, web_addition_mm: 1, girder_kind: single_bottom_centre, flange_thickness_mm: 12.5}, expect: {girder.minimum_flange: pass}}
      - {given: {local_kind: girder, web_addition_mm: 1, girder_kind: single_bottom_centre, flange_thickness_mm: 12}, expect: {girder.minimum_flange: fail}}
  - title: No members on record
    subject: ships
    given: {rule_length_m: 180}
    cases:
      - {expect: {scantlings.recorded: not_assessed}}
