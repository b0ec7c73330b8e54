examples:
  - title: Draught, grades and spacings
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    cases:
      - {given: {scantling_draught_m: 9, plate_yield_mpa: 390}, expect: {rudder_plate.thickness.required: 11.454}}
      - {given: {plate_role: nose}, expect: {rudder_plate.thickness.required: 11.692}}
      - given: {rudder_type: E, plate_role: housing_vertical_web, at_opening: false}
        expect: {rudder_plate.thickness.required: 16.369}
      - given: {rule_length_m: 120, panel_height_m: 0.64}
        expect: {rudder_plate.web_spacing: pass, rudder_plate.web_spacing.required: 0.64}
      - {given: {rule_length_m: 120, panel_height_m: 0.6401}, expect: {rudder_plate.web_spacing: fail}}
      - given: {plate_role: main_web, panel_length_m: 0.9}
        expect: {rudder_plate.vertical_web_spacing: pass, rudder_plate.vertical_web_spacing.required: 0.9}
      - {given: {plate_role: main_web, panel_length_m: 0.9001}, expect: {rudder_plate.vertical_web_spacing: fail}}
  - title: Fishing vessel
    subject: rudder_sections
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, lower_stock_diameter_mm: 350,
      section_kind: blade, section_yield_mpa: 355, blade_moment_nm: 700000, blade_shear_n: 400000}
    cases:
      - {given: {ship_type: fishing_vessel, section_modulus_cm3: 5040}, expect: {rudder_blade.bending: pass}}
      - {given: {ship_type: fishing_vessel, section_modulus_cm3: 5039}, expect: {rudder_blade.bending: fail}}
  - title: A main piece thinner than the stock fitted
    subject: rudder_sections
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - given: {section_kind: main_piece, lower_stock_diameter_mm: 380, main_piece_diameter_mm: 360}
        expect: {rudder_blade.main_piece: refer}
