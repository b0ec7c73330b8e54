# Worked from the book in a second reading, apart from the rule files.
examples:
  - title: Rule length
    subject: ships
    given: {waterline_length_m: 187.3}
    cases:
      - {given: {rule_length_m: 179.5, stem_to_rudder_m: 178}, expect: {particulars.rule_length: fail, particulars.rule_length.required: 179.808}}
      - {given: {rule_length_m: 180.6, stem_to_rudder_m: 180.6}, expect: {particulars.rule_length: pass, particulars.rule_length.required: 180.6}}
      - {given: {rule_length_m: 181.7, stem_to_rudder_m: 185}, expect: {particulars.rule_length: pass, particulars.rule_length.required: 181.681}}
  - title: Steel grades
    subject: steel_grades
    given: {rule_length_m: 183.4, ship_type: general_cargo, in_cargo_region: true, nearest_x_m: 91}
    cases:
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 21, steel_grade: B, nearest_x_m: 91}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 20, steel_grade: B, nearest_x_m: 91}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 31, steel_grade: DH, nearest_x_m: 91}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 31, steel_grade: DH, nearest_x_m: 45}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 31, steel_grade: A, nearest_x_m: 20}, expect: {steel.grade: fail}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 12, steel_grade: A, nearest_x_m: 91}, expect: {steel.grade: fail}}
      - {given: {grade_category: bottom_plating, gross_thickness_mm: 26, steel_grade: AH, nearest_x_m: 91}, expect: {steel.grade: fail}}
      - {given: {grade_category: bottom_plating, gross_thickness_mm: 26, steel_grade: A, nearest_x_m: 30}, expect: {steel.grade: pass}}
      - {given: {grade_category: long_hatch_coaming, gross_thickness_mm: 12, steel_grade: AH, nearest_x_m: 20}, expect: {steel.grade: fail}}
      - {given: {grade_category: bulk_hatch_corner, gross_thickness_mm: 22, steel_grade: B, nearest_x_m: 45}, expect: {steel.grade: fail}}
      - {given: {grade_category: container_hatch_corner, gross_thickness_mm: 22, steel_grade: B, nearest_x_m: 20}, expect: {steel.grade: fail}}
      - {given: {grade_category: single_side_strake, gross_thickness_mm: 12, steel_grade: A, nearest_x_m: 30}, expect: {steel.grade: fail}}
      - {given: {grade_category: rudder_plating, gross_thickness_mm: 22, steel_grade: A, nearest_x_m: 0}, expect: {steel.grade: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 52, steel_grade: E, nearest_x_m: 91}, expect: {steel.grade: refer}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 22, steel_grade: DH, design_air_temperature_c: -30, exposed_to_air: true}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 22, steel_grade: EH, design_air_temperature_c: -30, exposed_to_air: true}, expect: {steel.grade_cold_air: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, steel_grade: EH, design_air_temperature_c: -40, exposed_to_air: true}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: A, design_air_temperature_c: -15.5, exposed_to_air: true}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: FH, design_air_temperature_c: -56, exposed_to_air: true}, expect: {steel.grade_cold_air: refer}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 16, steel_grade: D, refrigerated_temperature_c: -25}, expect: {steel.grade_refrigerated: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 16, steel_grade: D, strake_breadth_mm: 1700}, expect: {steel.strake_breadth: fail, steel.strake_breadth.required: 1717}}
  - title: Aluminium
    subject: aluminium_alloys
    given: {gross_thickness_mm: 8, design_material_factor: 2.05}
    cases:
      - {given: {alloy_kind: 5000_annealed, proof_stress_mpa: 125, tensile_strength_mpa: 275}, expect: {aluminium.material_factor: pass, aluminium.material_factor.required: 1.88}}
      - {given: {alloy_kind: '6082', proof_stress_mpa: 260, tensile_strength_mpa: 310}, expect: {aluminium.material_factor: pass, aluminium.material_factor.required: 2.00855}}
      - {given: {alloy_kind: 6005a_open, proof_stress_mpa: 215, tensile_strength_mpa: 260}, expect: {aluminium.material_factor: fail, aluminium.material_factor.required: 2.73256}}
  - title: Brackets
    subject: support_brackets
    cases:
      - {given: {bracket_role: girder_end, bracket_net_mm: 15, supported_web_net_mm: 11, supported_required_modulus_cm3: 4300, supported_yield_mpa: 355, bracket_yield_mpa: 315, free_edge_m: 1.7, bracket_face_cm2: 28, bracket_stiffener_cm2: 14, bracket_stiffener_span_m: 0.9}, expect: {bracket.thickness: fail, bracket.thickness.required: 16.0459, bracket.face_area: pass, bracket.face_area.required: 27.278, bracket.stiffener: fail, bracket.stiffener.required: 14.85}}
      - {given: {bracket_role: tripping, bracket_net_mm: 9, tripping_height_m: 1.3, tripping_spacing_m: 3.1, ordinary_spacing_m: 0.76, bracket_arm_m: 0.66, free_edge_m: 1.4, bracket_face_cm2: 0}, expect: {bracket.arm: pass, bracket.arm.required: 0.648518, bracket.tripping_spacing: fail, bracket.tripping_spacing.required: 3.04, bracket.face_area: fail, bracket.face_area.required: 14}}
  - title: Web stiffeners
    subject: girder_webs
    given: {girder_depth_mm: 1700, girder_web_net_mm: 10.5, girder_yield_mpa: 315, web_stiffener_spacing_m: 0.82, web_stiffener_length_m: 1.65, web_stiffener_area_cm2: 14, web_stiffener_inertia_cm4: 450}
    cases:
      - {given: {web_stiffening: normal}, expect: {girder_web.stiffener_inertia: fail, girder_web.stiffener_inertia.required: 718.553}}
      - {given: {web_stiffening: longitudinal}, expect: {girder_web.stiffener_inertia: pass, girder_web.stiffener_inertia.required: 432.51}}
