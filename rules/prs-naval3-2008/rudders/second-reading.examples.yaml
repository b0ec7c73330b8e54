# Worked from the book by a separate script, in a second reading.
examples:
  - title: Upper stock from the basic columns alone
    subject: rudders
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560}
    cases:
      - {given: {rudder_type: A, upper_stock_diameter_mm: 259}, expect: {rudder.upper_stock: pass}}
      - {given: {rudder_type: A, upper_stock_diameter_mm: 164}, expect: {rudder.upper_stock: fail}}
      - {given: {rudder_type: B, profile: hollow, position: behind_nozzle, speed_kn: 8.6, upper_stock_diameter_mm: 198},
        expect: {rudder.upper_stock: refer, rudder.upper_stock.required: 197.21}}
      - {given: {rudder_type: B, profile: hollow, position: behind_nozzle, speed_kn: 8.6, upper_stock_diameter_mm: 197},
        expect: {rudder.upper_stock: fail}}
      - {given: {rudder_type: B, profile: hollow, position: behind_nozzle, speed_kn: 8.6, upper_stock_diameter_mm: 217},
        expect: {rudder.upper_stock: pass}}
      - {given: {rudder_type: B, profile: hollow, position: behind_nozzle, speed_kn: 8.6, upper_stock_diameter_mm: 138},
        expect: {rudder.upper_stock: fail}}
      - {given: {rudder_type: C, profile: flat_side, position: outside_jet, stock_yield_mpa: 420, area_ahead_m2: 2.2,
        upper_stock_diameter_mm: 261}, expect: {rudder.upper_stock: refer, rudder.upper_stock.required: 260.04}}
      - {given: {rudder_type: C, profile: flat_side, position: outside_jet, stock_yield_mpa: 420, area_ahead_m2: 2.2,
        upper_stock_diameter_mm: 260}, expect: {rudder.upper_stock: fail}}
      - {given: {rudder_type: C, profile: flat_side, position: outside_jet, stock_yield_mpa: 420, area_ahead_m2: 2.2,
        upper_stock_diameter_mm: 287}, expect: {rudder.upper_stock: pass}}
      - {given: {rudder_type: C, profile: flat_side, position: outside_jet, stock_yield_mpa: 420, area_ahead_m2: 2.2,
        upper_stock_diameter_mm: 182}, expect: {rudder.upper_stock: fail}}
      - {given: {rudder_type: D, horn_area_m2: 3.1, upper_stock_diameter_mm: 367}, expect: {rudder.upper_stock: not_assessed}}
      - {given: {rudder_type: D, horn_area_m2: 3.1, upper_stock_diameter_mm: 230}, expect: {rudder.upper_stock: not_assessed}}
      - {given: {rudder_type: D, horn_area_m2: 3.1, upper_stock_diameter_mm: 229}, expect: {rudder.upper_stock: fail}}
      - {given: {rudder_type: E, horn_area_m2: 3.1, stock_yield_mpa: 215, upper_stock_diameter_mm: 405},
        expect: {rudder.upper_stock: not_assessed}}
      - {given: {rudder_type: E, horn_area_m2: 3.1, stock_yield_mpa: 215, upper_stock_diameter_mm: 254},
        expect: {rudder.upper_stock: not_assessed}}
      - {given: {rudder_type: E, horn_area_m2: 3.1, stock_yield_mpa: 215, upper_stock_diameter_mm: 253}, expect: {rudder.upper_stock: fail}}
  - title: Upper and lower stock of each arrangement
    subject: rudders
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120}
    cases:
      - {given: {rudder_type: C, astern_speed_kn: 11.2}, expect: {rudder.upper_stock.required: 284.7}}
      - {given: {rudder_type: B, navigation: coastal, speed_kn: 9.1}, expect: {rudder.upper_stock.required: 177.86}}
      - {given: {rudder_type: D, horn_area_m2: 3.1, upper_part_area_m2: 7.4, upper_part_ahead_m2: 0.6, upper_part_breadth_m: 2.9,
        lower_part_breadth_m: 3.7}, expect: {rudder.upper_stock.required: 229.96}}
      - {given: {rudder_type: E, astern_speed_kn: 10.4, horn_area_m2: 3.1, upper_part_area_m2: 7.4, upper_part_ahead_m2: 0.6,
        upper_part_breadth_m: 2.9, lower_part_breadth_m: 3.7}, expect: {rudder.upper_stock.required: 253.15}}
      - {given: {rudder_type: A, horn_area_m2: 3.1, upper_part_area_m2: 7.4, upper_part_ahead_m2: 0.6, upper_part_breadth_m: 2.9,
        lower_part_breadth_m: 3.7}, expect: {rudder.upper_stock.required: 229.32}}
      - {given: {rudder_type: B, ice_class: L1}, expect: {rudder.upper_stock.required: 268.58}}
      - {given: {rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8},
        expect: {rudder.lower_stock.required: 520.16}}
      - {given: {rudder_type: C, speed_kn: 18, momentary_speed_kn: 21, waterline_length_m: 40}, expect: {rudder.upper_stock.required: 306.58}}
      - {given: {rudder_type: B, lower_pintle_height_m: -0.2, neck_bearing_height_m: 5.9, upper_bearing_height_m: 9.1,
        lower_stock_diameter_mm: 300, blade_inertia_cm4: 210000, sole_pintle_inertia_cm4: 9000, sole_piece_length_m: 2.7,
        sole_piece_inertia_cm4: 95000}, expect: {rudder.lower_stock.required: 329.29}}
      - {given: {rudder_type: D, lower_pintle_height_m: 2.7, neck_bearing_height_m: 5.9, upper_bearing_height_m: 9.1,
        lower_stock_diameter_mm: 300, blade_inertia_cm4: 210000, horn_height_m: 3.1, horn_inertia_cm4: 900000, horn_torsion_lever_m: 0.7,
        horn_enclosed_area_m2: 0.62, horn_wall_ratio: 95, direct_calculation: true, horn_area_m2: 3.1, upper_part_area_m2: 7.4,
        upper_part_ahead_m2: 0.6, upper_part_breadth_m: 2.9, lower_part_breadth_m: 3.7}, expect: {rudder.lower_stock.required: 236.74}}
  - title: Plates of a spade rudder
    subject: rudder_plates
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120,
      rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8,
      upper_stock_diameter_mm: 235, lower_stock_diameter_mm: 480, draught_m: 8.35, scantling_draught_m: 8.35, panel_height_m: 0.62,
      panel_length_m: 0.95, plate_yield_mpa: 355}
    cases:
      - {given: {plate_role: side}, expect: {rudder_plate.thickness.required: 11.97}}
      - {given: {plate_role: web}, expect: {rudder_plate.thickness.required: 8.3792}}
      - {given: {plate_role: nose}, expect: {rudder_plate.thickness.required: 14.963}}
      - {given: {plate_role: single_plate, momentary_speed_kn: 14.7}, expect: {rudder_plate.thickness.required: 14.1}}
  - title: Blade sections
    subject: rudder_sections
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120,
      rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8,
      upper_stock_diameter_mm: 235, lower_stock_diameter_mm: 480, draught_m: 8.35, scantling_draught_m: 8.35, section_yield_mpa: 315,
      section_modulus_cm3: 9300, section_shear_area_cm2: 125, section_moment_nm: 810000, section_shear_n: 330000}
    cases:
      - {given: {section_kind: blade}, expect: {rudder_blade.bending.required: 141.03, rudder_blade.shear.required: 64.103,
        rudder_blade.equivalent.required: 153.85, rudder_blade.equivalent.actual: 98.37}}
      - {given: {section_kind: recess}, expect: {rudder_blade.bending.required: 75, rudder_blade.shear.required: 50,
        rudder_blade.equivalent.required: 100}}
      - {given: {section_kind: arm, arm_spacing_m: 0.8, arm_reach_m: 2.4, momentary_speed_kn: 14.7},
        expect: {rudder_blade.arm_modulus.required: 388.34}}
  - title: Flanges in three steels
    subject: rudder_flanges
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120,
      rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8,
      upper_stock_diameter_mm: 235, lower_stock_diameter_mm: 480, draught_m: 8.35, scantling_draught_m: 8.35, bolt_count: 10,
      bolt_radius_mm: 430, bolt_yield_mpa: 640, bolt_tensile_mpa: 800, flange_yield_mpa: 250, flange_tensile_mpa: 480,
      flange_welded: false}
    cases:
      - {given: {flange_plane: horizontal}, expect: {rudder_flange.bolt_diameter.required: 97.536, rudder_flange.thickness.required: 135.94,
        rudder_flange.edge.required: 65.349, rudder_flange.bolt_count.required: 6}}
      - {given: {flange_plane: vertical}, expect: {rudder_flange.bolt_diameter.required: 115.86, rudder_flange.thickness.required: 115.86,
        rudder_flange.bolt_count.required: 8, rudder_flange.bolt_moment.required: 60516.0}}
      - {given: {flange_plane: vertical, bolt_diameter_mm: 150, flange_thickness_mm: 149}, expect: {rudder_flange.thickness: refer}}
      - {given: {flange_plane: vertical, bolt_diameter_mm: 150, flange_thickness_mm: 150}, expect: {rudder_flange.thickness: pass}}
  - title: Stock cones
    subject: rudder_cones
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120,
      rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8,
      upper_stock_diameter_mm: 235, lower_stock_diameter_mm: 480, draught_m: 8.35, scantling_draught_m: 8.35, cone_of: stock,
      cone_top_diameter_mm: 480, cone_length_mm: 900, contact_length_mm: 860, gudgeon_diameter_mm: 850, gudgeon_yield_mpa: 280,
      gudgeon_tensile_mpa: 520, thread_diameter_mm: 330, thread_core_diameter_mm: 318, cone_moment_nm: 690000, key_seat_diameter_mm: 440,
      key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - {given: {cone_fitting: keyed, cone_bottom_diameter_mm: 395}, expect: {rudder_cone.taper: pass, rudder_cone.key_shear.required: 45.514,
        rudder_cone.key_contact.required: 17.271, rudder_cone.thread.required: 312.0, rudder_cone.nut_length.required: 198.0,
        rudder_cone.nut_diameter.required: 495.0, rudder_cone.length.required: 720}}
  - title: Bearings and pintles
    subject: rudder_bearings
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120}
    cases:
      - {given: {rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8,
        bearing_place: neck, bearing_material: bronze, bearing_diameter_mm: 520, bearing_length_mm: 560},
        expect: {rudder_bearing.pressure.actual: 4.1644, rudder_bearing.pressure.required: 7, rudder_bearing.clearance.required: 1.52,
        rudder_bearing.max_length.required: 624}}
      - {given: {rudder_type: C, neck_bearing_height_m: 5.85, upper_bearing_height_m: 9.4, bottom_chord_m: 2.86, top_chord_m: 3.8,
        bearing_place: upper, bearing_material: white_metal, bearing_diameter_mm: 300, bearing_length_mm: 280},
        expect: {rudder_bearing.pressure.actual: 6.7617, rudder_bearing.pressure.required: 4.5}}
      - {given: {rudder_type: B, lower_pintle_height_m: -0.2, neck_bearing_height_m: 5.9, upper_bearing_height_m: 9.1,
        lower_stock_diameter_mm: 300, blade_inertia_cm4: 210000, sole_pintle_inertia_cm4: 9000, sole_piece_length_m: 2.7,
        sole_piece_inertia_cm4: 95000, pintle_yield_mpa: 330, pintle_tensile_mpa: 450, bearing_place: lower_pintle,
        bearing_material: synthetic, bearing_diameter_mm: 260, bearing_length_mm: 290}, expect: {rudder_pintle.diameter.required: 195.03,
        rudder_bearing.pressure.actual: 5.1301}}
      - {given: {rudder_type: D, lower_pintle_height_m: 2.7, neck_bearing_height_m: 5.9, upper_bearing_height_m: 9.1,
        lower_stock_diameter_mm: 300, blade_inertia_cm4: 210000, horn_height_m: 3.1, horn_inertia_cm4: 900000, horn_torsion_lever_m: 0.7,
        horn_enclosed_area_m2: 0.62, horn_wall_ratio: 95, direct_calculation: true, horn_area_m2: 3.1, upper_part_area_m2: 7.4,
        upper_part_ahead_m2: 0.6, upper_part_breadth_m: 2.9, lower_part_breadth_m: 3.7, pintle_yield_mpa: 330, pintle_tensile_mpa: 450,
        bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 260, bearing_length_mm: 290},
        expect: {rudder_pintle.diameter.required: 248.58}}
  - title: Simplex axle
    subject: rudder_axles
    given: {speed_kn: 14.7, profile: naca, position: in_jet, area_m2: 17.3, area_ahead_m2: 4.1, horn_area_m2: 0, mean_height_m: 5.2,
      mean_breadth_m: 3.33, stock_yield_mpa: 310, stock_tensile_mpa: 560, ship_type: general_cargo, waterline_length_m: 120,
      rudder_type: simplex, axle_span_m: 5.9, axle_upper_offset_m: 0.7, axle_lower_offset_m: 0.45, axle_yield_mpa: 280,
      axle_tensile_mpa: 500}
    cases:
      - {given: {}, expect: {rudder_axle.diameter.required: 259.14}}
  - title: Nozzle
    subject: nozzles
    given: {speed_kn: 12.6, ship_type: general_cargo, draught_m: 4.4, rule_length_m: 58, nozzle_kind: steering, nozzle_bore_m: 2.45,
      nozzle_length_m: 1.47, nozzle_power_kw: 1730, nozzle_propeller_diameter_m: 2.41, nozzle_support: sole_piece,
      propeller_thrust_kn: 135, wake_fraction: 0.22, fin_length_m: 0.9, fin_height_m: 2.3, axis_from_inlet_m: 0.66, fin_from_axis_m: 0.85,
      nozzle_lever_a_m: 0.9, nozzle_lever_b_m: 0.7, nozzle_h1_m: 2.7, nozzle_h2_m: 3.3, nozzle_h3_m: 2.1, nozzle_stock_yield_mpa: 300,
      nozzle_stock_tensile_mpa: 540, nozzle_pintle_yield_mpa: 260, nozzle_pintle_tensile_mpa: 480}
    cases:
      - {given: {}, expect: {nozzle.upper_stock.required: 112.78, nozzle.lower_stock.required: 169.84, nozzle.pintle.required: 160.37}}
      - {given: {nozzle_support: hanging}, expect: {nozzle.lower_stock.required: 482.87}}
  - title: Nozzle plates
    subject: nozzle_plates
    given: {speed_kn: 12.6, ship_type: general_cargo, draught_m: 4.4, rule_length_m: 58, nozzle_kind: steering, nozzle_bore_m: 2.45,
      nozzle_length_m: 1.47, nozzle_power_kw: 1730, nozzle_propeller_diameter_m: 2.41, nozzle_support: sole_piece,
      propeller_thrust_kn: 135, wake_fraction: 0.22, fin_length_m: 0.9, fin_height_m: 2.3, axis_from_inlet_m: 0.66, fin_from_axis_m: 0.85,
      nozzle_lever_a_m: 0.9, nozzle_lever_b_m: 0.7, nozzle_h1_m: 2.7, nozzle_h2_m: 3.3, nozzle_h3_m: 2.1, nozzle_stock_yield_mpa: 300,
      nozzle_stock_tensile_mpa: 540, nozzle_pintle_yield_mpa: 260, nozzle_pintle_tensile_mpa: 480, ring_spacing_m: 0.48,
      lengthwise_web_spacing_m: 0.72, nozzle_plate_yield_mpa: 315, nozzle_plate_tensile_mpa: 470}
    cases:
      - {given: {nozzle_plate_role: propeller_strake}, expect: {nozzle_plate.thickness.required: 28.179}}
      - {given: {nozzle_plate_role: inner}, expect: {nozzle_plate.thickness.required: 14.546}}
      - {given: {nozzle_plate_role: outer}, expect: {nozzle_plate.thickness.required: 10.108}}
