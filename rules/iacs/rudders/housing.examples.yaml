examples:
  - title: Plates at a housing
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    cases:
      - given: {rudder_type: B, plate_role: housing_vertical_web, at_opening: false}
        expect: {rudder_plate.thickness.required: 14.031}
      - given: {rudder_type: B, plate_role: housing_vertical_web, at_opening: true}
        expect: {rudder_plate.thickness.required: 18.708}
      - {given: {rudder_type: B, plate_role: housing_side, at_opening: false}, expect: {rudder_plate.thickness.required: 14.031}}
      - {given: {rudder_type: B, plate_role: housing_side, at_opening: true}, expect: {rudder_plate.thickness.required: 16.369}}
      - given: {rudder_type: C, plate_role: housing_vertical_web, at_opening: false}
        expect: {rudder_plate.thickness.required: 16.369}
      - given: {rudder_type: C, plate_role: housing_vertical_web, at_opening: true}
        expect: {rudder_plate.thickness.required: 23.385}
      - {given: {rudder_type: C, plate_role: housing_side, at_opening: false}, expect: {rudder_plate.thickness.required: 15.2}}
      - {given: {rudder_type: C, plate_role: housing_side, at_opening: true}, expect: {rudder_plate.thickness.required: 18.708}}
      - given: {plate_role: housing_horizontal_web, housed_diameter_mm: 350, housing_web_spacing_mm: 250}
        expect: {rudder_plate.thickness.required: 22.05}
      - given: {plate_role: housing_band, housed_diameter_mm: 350, housing_web_spacing_mm: 600}
        expect: {rudder_plate.thickness.required: 14.031}
  - title: Modulus at the stock housing
    subject: rudder_sections
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, section_kind: stock_housing,
      section_yield_mpa: 355, housing_top_height_m: 4, depth_below_housing_top_m: 0.6, lower_stock_diameter_mm: 350}
    cases:
      - given: {section_has_opening: false, section_modulus_cm3: 2544}
        expect: {rudder_blade.housing_modulus: pass, rudder_blade.housing_modulus.required: 2543.6}
      - {given: {section_has_opening: false, section_modulus_cm3: 2543}, expect: {rudder_blade.housing_modulus: fail}}
      - {given: {section_has_opening: true}, expect: {rudder_blade.housing_modulus.required: 3815.3}}
