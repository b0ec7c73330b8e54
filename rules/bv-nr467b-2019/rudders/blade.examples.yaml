examples:
  - title: Local increases and spacings
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    cases:
      - {given: {plate_role: top_bottom, adjoining_required_mm: 16}, expect: {rudder_plate.thickness.required: 19.2}}
      - given: {plate_role: top_bottom, adjoining_required_mm: 8, joins_flange: true}
        expect: {rudder_plate.thickness.required: 12.862}
      - {given: {plate_role: nose}, expect: {rudder_plate.thickness.required: 14.616}}
      - {given: {plate_role: nose, panel_height_m: 1.1, panel_length_m: 1.6}, expect: {rudder_plate.thickness.required: 22}}
      - given: {plate_role: nose, panel_height_m: 1.2, panel_length_m: 2.4, plate_yield_mpa: 235}
        expect: {rudder_plate.thickness.required: 24.439}
      - {given: {plate_role: end_web}, expect: {rudder_plate.thickness.required: 9.8217}}
      - {given: {plate_role: main_web, at_opening: false}, expect: {rudder_plate.thickness.required: 16.369}}
      - {given: {plate_role: sole_main_web}, expect: {rudder_plate.thickness.required: 16.369}}
      - {given: {plate_role: recess_main_web}, expect: {rudder_plate.thickness.required: 30.4}}
      - {given: {plate_role: pintle_strake}, expect: {rudder_plate.thickness.required: 18.708}}
      - {given: {plate_role: stock_plate}, expect: {rudder_plate.thickness.required: 70}}
      - given: {rudder_type: E, plate_role: housing_vertical_web, at_opening: true}
        expect: {rudder_plate.thickness.required: 15.2}
      - {given: {rudder_type: A, plate_role: housing_side, at_opening: true}, expect: {rudder_plate.thickness.required: 14.031}}
      - {given: {plate_yield_mpa: 335}, expect: {plate_material_factor: 0.75}}
      - {given: {panel_height_m: 1.2}, expect: {rudder_plate.web_spacing: pass, rudder_plate.web_spacing.required: 1.2}}
      - {given: {panel_height_m: 1.201}, expect: {rudder_plate.web_spacing: fail}}
      - given: {panel_length_m: 1.2}
        expect: {rudder_plate.vertical_web_spacing: pass, rudder_plate.vertical_web_spacing.required: 1.2}
      - {given: {panel_length_m: 1.201}, expect: {rudder_plate.vertical_web_spacing: fail}}
      - {given: {plate_role: sole_main_web, area_m2: 5.9}, expect: {rudder_plate.sole_main_web: pass}}
      - {given: {plate_role: sole_main_web, area_m2: 6}, expect: {rudder_plate.sole_main_web: fail}}
  - title: A top plate follows the thickest side panel
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    rows: {rudder_plates: [{plate_role: side, panel_height_m: 0.8, panel_length_m: 1, plate_yield_mpa: 235}]}
    cases:
      - {given: {plate_role: top_bottom}, expect: {rudder_plate.thickness.required: 18.699}}
  - title: With a flange on record, a top plate must say whether it joins it
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    rows: {rudder_flanges: [{flange_plane: horizontal}]}
    cases:
      - given: {plate_role: top_bottom, adjoining_required_mm: 8, plate_thickness_mm: 40}
        expect: {rudder_plate.thickness: not_assessed}
  - title: A main piece thinner than the stock fitted
    subject: rudder_sections
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - given: {section_kind: main_piece, lower_stock_diameter_mm: 380, main_piece_diameter_mm: 360}
        expect: {rudder_blade.main_piece: fail}
  - title: Modulus at a flange
    subject: rudder_sections
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - given: {section_kind: flange_connection, section_modulus_cm3: 6357}
        expect: {rudder_blade.flange_modulus: pass, rudder_blade.flange_modulus.required: 6356.5}
      - {given: {section_kind: flange_connection, section_modulus_cm3: 6356}, expect: {rudder_blade.flange_modulus: fail}}
