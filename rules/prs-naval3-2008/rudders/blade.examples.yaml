examples:
  - title: Nose, grades and spacing
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    cases:
      - {given: {plate_role: nose}, expect: {rudder_plate.thickness.required: 14.616}}
      - {given: {plate_yield_mpa: 390, plate_thickness_mm: 40}, expect: {rudder_plate.thickness: refer}}
      - given: {aft_frame_spacing_m: 0.5, panel_height_m: 0.6}
        expect: {rudder_plate.web_spacing: pass, rudder_plate.web_spacing.required: 0.6}
      - {given: {aft_frame_spacing_m: 0.5, panel_height_m: 0.6001}, expect: {rudder_plate.web_spacing: fail}}
  - title: Semi-spade blade
    subject: rudder_sections
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, lower_stock_diameter_mm: 350,
      section_kind: blade, section_yield_mpa: 355, blade_moment_nm: 700000, blade_shear_n: 400000}
    cases:
      - {given: {rudder_type: D}, expect: {rudder_blade.bending.required: 75}}
