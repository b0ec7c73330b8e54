examples:
  - title: Plating and webs
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    cases:
      - {given: {plate_thickness_mm: 11.7}, expect: {rudder_plate.thickness: pass, rudder_plate.thickness.required: 11.692}}
      - {given: {plate_thickness_mm: 11.69}, expect: {rudder_plate.thickness: fail}}
      - {given: {panel_length_m: 1.8, plate_yield_mpa: 235}, expect: {rudder_plate.thickness.required: 13.609}}
      - {given: {panel_length_m: 0.5, plate_yield_mpa: 355}, expect: {rudder_plate.thickness.required: 9.3157}}
      - {given: {plate_role: web}, expect: {rudder_plate.thickness.required: 8.1847}}
      - {given: {plate_role: web, panel_height_m: 0.3}, expect: {rudder_plate.thickness.required: 8}}
      - {given: {plate_yield_mpa: 500, plate_thickness_mm: 40}, expect: {rudder_plate.thickness: refer}}
      - {given: {draught_m: null, plate_thickness_mm: 40}, expect: {rudder_plate.thickness: not_assessed}}
      - given: {plate_role: single_plate, panel_height_m: 0.8, plate_thickness_mm: 17.34}
        expect: {rudder_plate.thickness: pass, rudder_plate.thickness.required: 17.337}
      - given: {plate_role: single_plate, panel_height_m: 0.8, plate_thickness_mm: 17.33}
        expect: {rudder_plate.thickness: fail}
      - {given: {plate_role: arm, panel_height_m: 0.8}, expect: {rudder_plate.thickness.required: 17.337}}
      - given: {plate_role: single_plate, panel_height_m: 1}
        expect: {rudder_plate.arm_spacing: pass, rudder_plate.arm_spacing.required: 1}
      - {given: {plate_role: single_plate, panel_height_m: 1.001}, expect: {rudder_plate.arm_spacing: fail}}
      - {given: {load_doubt: 0.8, plate_thickness_mm: 11}, expect: {rudder_plate.thickness: refer}}
  - title: An arm is as thick as the plate fitted
    subject: rudder_plates
    given: {load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, plate_role: side, panel_height_m: 0.6,
      panel_length_m: 0.9, plate_yield_mpa: 315}
    rows: {rudder_plates: [{plate_role: single_plate, plate_thickness_mm: 25}]}
    cases:
      - {given: {plate_role: arm}, expect: {rudder_plate.thickness.required: 25}}
  - title: Stresses in the blade
    subject: rudder_sections
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: C, draught_m: 8, area_m2: 12, rudder_force_n: 400000,
      required_lower_stock_mm: 350, stock_yield_mpa: 280, stock_tensile_mpa: 480, lower_stock_diameter_mm: 350,
      section_kind: blade, section_yield_mpa: 355, blade_moment_nm: 700000, blade_shear_n: 400000}
    cases:
      - given: {section_modulus_cm3: 4582, section_shear_area_cm2: 57.6}
        expect: {rudder_blade.bending: pass, rudder_blade.bending.required: 152.78, rudder_blade.shear: pass,
          rudder_blade.shear.required: 69.444}
      - given: {section_modulus_cm3: 4581, section_shear_area_cm2: 57.59}
        expect: {rudder_blade.bending: fail, rudder_blade.shear: fail}
      - given: {section_shear_area_cm2: 100, section_modulus_cm3: 4618}
        expect: {rudder_blade.equivalent: pass, rudder_blade.equivalent.required: 166.67}
      - {given: {section_shear_area_cm2: 100, section_modulus_cm3: 4617}, expect: {rudder_blade.equivalent: fail}}
      - given: {section_kind: recess, section_modulus_cm3: 9334, section_shear_area_cm2: 80}
        expect: {rudder_blade.bending: pass, rudder_blade.bending.required: 75, rudder_blade.shear: pass,
          rudder_blade.shear.required: 50}
      - given: {section_kind: recess, section_modulus_cm3: 9333, section_shear_area_cm2: 79.99}
        expect: {rudder_blade.bending: fail, rudder_blade.shear: fail}
      - given: {section_kind: recess, section_shear_area_cm2: 100, section_modulus_cm3: 9708}
        expect: {rudder_blade.equivalent: pass, rudder_blade.equivalent.required: 100}
      - given: {section_kind: recess, section_shear_area_cm2: 100, section_modulus_cm3: 9707}
        expect: {rudder_blade.equivalent: fail}
      - given: {section_moment_nm: 100000, section_shear_n: 50000, section_modulus_cm3: 2000, section_shear_area_cm2: 50}
        expect: {rudder_blade.bending.actual: 50, rudder_blade.shear.actual: 10}
      - given: {section_kind: arm, arm_spacing_m: 0.8, arm_reach_m: 1.5, section_modulus_cm3: 127.1}
        expect: {rudder_blade.arm_modulus: pass, rudder_blade.arm_modulus.required: 127.01}
      - given: {section_kind: arm, arm_spacing_m: 0.8, arm_reach_m: 1.5, section_modulus_cm3: 127}
        expect: {rudder_blade.arm_modulus: fail}
      - given: {section_kind: main_piece, main_piece_diameter_mm: 350}
        expect: {rudder_blade.main_piece: pass, rudder_blade.main_piece.required: 350}
      - {given: {section_kind: main_piece, main_piece_diameter_mm: 349.9}, expect: {rudder_blade.main_piece: fail}}
      - {given: {section_kind: main_piece, at_blade_bottom: true}, expect: {rudder_blade.main_piece.required: 262.5}}
      - given: {section_kind: main_piece, at_blade_bottom: true, rudder_type: B}
        expect: {rudder_blade.main_piece.required: 350}
