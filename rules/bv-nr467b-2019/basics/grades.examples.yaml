examples:
  - title: Tab 3 and Tab 9 in a ship of 140 m
    subject: steel_grades
    given: {rule_length_m: 140, nearest_x_m: 70, in_cargo_region: true}
    cases:
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 15, steel_grade: A}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 15.5, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 15.5, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 20, steel_grade: AH}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 31, steel_grade: EH}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 31, steel_grade: DH}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, nearest_x_m: 98, steel_grade: D}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, nearest_x_m: 98, steel_grade: B}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, nearest_x_m: 112, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, nearest_x_m: 112, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, nearest_x_m: 113, steel_grade: A}, expect: {steel.grade: pass}}
      - {given: {grade_category: bottom_plating, gross_thickness_mm: 26, steel_grade: DH}, expect: {steel.grade: pass}}
      - {given: {grade_category: bottom_plating, gross_thickness_mm: 26, steel_grade: AH}, expect: {steel.grade: fail}}
      - {given: {grade_category: bottom_plating, gross_thickness_mm: 45, nearest_x_m: 20, steel_grade: A}, expect: {steel.grade: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 31, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 31, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: bilge_strake_double_bottom, gross_thickness_mm: 22, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: bilge_strake_double_bottom, gross_thickness_mm: 22, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: bilge_strake_double_bottom, gross_thickness_mm: 22, rule_length_m: 150, steel_grade: D}, expect: {steel.grade: pass}}
      - {given: {grade_category: bilge_strake_double_bottom, gross_thickness_mm: 22, rule_length_m: 150, steel_grade: B}, expect: {steel.grade: fail}}
      - {given: {grade_category: container_hatch_corner, gross_thickness_mm: 22, nearest_x_m: 125, steel_grade: D}, expect: {steel.grade: pass}}
      - {given: {grade_category: container_hatch_corner, gross_thickness_mm: 22, nearest_x_m: 125, steel_grade: B}, expect: {steel.grade: fail}}
      - {given: {grade_category: container_hatch_corner, gross_thickness_mm: 22, nearest_x_m: 125, in_cargo_region: false, steel_grade: A}, expect: {steel.grade: pass}}
      - {given: {grade_category: bulk_hatch_corner, gross_thickness_mm: 22, nearest_x_m: 125, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: bulk_hatch_corner, gross_thickness_mm: 22, nearest_x_m: 125, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: long_hatch_coaming, gross_thickness_mm: 12, steel_grade: DH}, expect: {steel.grade: pass}}
      - {given: {grade_category: long_hatch_coaming, gross_thickness_mm: 12, steel_grade: AH}, expect: {steel.grade: fail}}
      - {given: {grade_category: long_hatch_coaming, gross_thickness_mm: 12, rule_length_m: 80, nearest_x_m: 40, steel_grade: A}, expect: {steel.grade: pass}}
      - {given: {grade_category: bulk_side_at_hopper, gross_thickness_mm: 12, steel_grade: D}, expect: {steel.grade: pass}}
      - {given: {grade_category: bulk_side_at_hopper, gross_thickness_mm: 12, steel_grade: B}, expect: {steel.grade: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, in_ice_belt: true, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, in_ice_belt: true, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: rudder_plating, gross_thickness_mm: 22, nearest_x_m: 0, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: rudder_plating, gross_thickness_mm: 22, nearest_x_m: 0, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 51, steel_grade: EH}, expect: {steel.grade: refer}}
      - {given: {grade_category: sheer_strake, steel_grade: EH}, expect: {steel.grade: not_assessed}}
  - title: Long ships, Tab 4 and Tab 6
    subject: steel_grades
    given: {rule_length_m: 260, nearest_x_m: 130, in_cargo_region: true, ship_type: bulk_carrier}
    cases:
      - {given: {grade_category: stringer_plate, gross_thickness_mm: 14, steel_grade: EH}, expect: {steel.grade: pass}}
      - {given: {grade_category: stringer_plate, gross_thickness_mm: 14, steel_grade: DH}, expect: {steel.grade: fail}}
      - {given: {grade_category: bilge_strake, gross_thickness_mm: 14, steel_grade: D}, expect: {steel.grade: pass}}
      - {given: {grade_category: bilge_strake, gross_thickness_mm: 14, steel_grade: B}, expect: {steel.grade: fail}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 14, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 14, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 14, steel_grade: AH}, expect: {steel.grade: pass}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 14, several_strength_decks: true, steel_grade: A}, expect: {steel.grade: pass}}
      - {given: {grade_category: single_side_strake, gross_thickness_mm: 14, nearest_x_m: 220, steel_grade: B}, expect: {steel.grade: pass}}
      - {given: {grade_category: single_side_strake, gross_thickness_mm: 14, nearest_x_m: 220, steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {grade_category: bottom_plating, gross_thickness_mm: 14, steel_grade: A}, expect: {steel.grade: pass}}
  - title: Cold air and refrigerated spaces
    subject: steel_grades
    given: {rule_length_m: 140, nearest_x_m: 70, exposed_to_air: true}
    cases:
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: A, design_air_temperature_c: -15}, expect: {steel.grade_cold_air: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: B, design_air_temperature_c: -15.5}, expect: {steel.grade_cold_air: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: A, design_air_temperature_c: -15.5}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 22, steel_grade: EH, design_air_temperature_c: -30}, expect: {steel.grade_cold_air: pass}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 22, steel_grade: DH, design_air_temperature_c: -30}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, steel_grade: FH, design_air_temperature_c: -40}, expect: {steel.grade_cold_air: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, steel_grade: EH, design_air_temperature_c: -40}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, steel_grade: E, design_air_temperature_c: -40}, expect: {steel.grade_cold_air: pass}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 22, steel_grade: D, design_air_temperature_c: -40}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 32, steel_grade: FH, design_air_temperature_c: -50}, expect: {steel.grade_cold_air: fail}}
      - {given: {grade_category: sheer_strake, gross_thickness_mm: 12, steel_grade: D, design_air_temperature_c: -20, nearest_x_m: 10}, expect: {steel.grade_cold_air.required: 2}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: FH, design_air_temperature_c: -56}, expect: {steel.grade_cold_air: refer}}
      - {given: {design_air_temperature_c: -10}, expect: {steel.grade_cold_air: none, steel.grade_refrigerated: none}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 20, steel_grade: B, refrigerated_temperature_c: -10}, expect: {steel.grade_refrigerated: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 20, steel_grade: A, refrigerated_temperature_c: -10}, expect: {steel.grade_refrigerated: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 20, steel_grade: AH, refrigerated_temperature_c: -10}, expect: {steel.grade_refrigerated: pass}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 16, steel_grade: EH, refrigerated_temperature_c: -25}, expect: {steel.grade_refrigerated: pass}}
      - {given: {grade_category: strength_deck, gross_thickness_mm: 16, steel_grade: DH, refrigerated_temperature_c: -25}, expect: {steel.grade_refrigerated: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 25, steel_grade: D, refrigerated_temperature_c: -30}, expect: {steel.grade_refrigerated: pass}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 25, steel_grade: B, refrigerated_temperature_c: -30}, expect: {steel.grade_refrigerated: fail}}
      - {given: {grade_category: side_plating, gross_thickness_mm: 12, steel_grade: E, refrigerated_temperature_c: -41}, expect: {steel.grade_refrigerated: refer}}
  - title: Strake breadth and through-thickness stress
    subject: steel_grades
    given: {rule_length_m: 140, nearest_x_m: 70, grade_category: sheer_strake}
    cases:
      - {given: {strake_breadth_mm: 1500}, expect: {steel.strake_breadth: pass, steel.strake_breadth.required: 1500}}
      - {given: {strake_breadth_mm: 1492}, expect: {steel.strake_breadth: fail}}
      - {given: {rule_length_m: 220, nearest_x_m: 110}, expect: {steel.strake_breadth.required: 1800}}
      - {given: {through_thickness_stress_ratio: 0.5, gross_thickness_mm: 10, z_quality: true}, expect: {steel.through_thickness: none}}
      - {given: {through_thickness_stress_ratio: 0.6, gross_thickness_mm: 15, z_quality: true}, expect: {steel.through_thickness: pass}}
      - {given: {through_thickness_stress_ratio: 0.6, gross_thickness_mm: 14, z_quality: true}, expect: {steel.through_thickness: fail}}
  - title: Aluminium
    subject: aluminium_alloys
    given: {proof_stress_mpa: 260, tensile_strength_mpa: 310, gross_thickness_mm: 6}
    cases:
      - {given: {alloy_kind: 6005a_open, design_material_factor: 2.019}, expect: {aluminium.material_factor: pass, aluminium.material_factor.required: 2.00855}}
      - {given: {alloy_kind: 6005a_open, design_material_factor: 1.999}, expect: {aluminium.material_factor: fail}}
      - {given: {alloy_kind: 6005a_open, gross_thickness_mm: 7}, expect: {aluminium.material_factor.required: 2.25962}}
      - {given: {alloy_kind: 6061}, expect: {aluminium.material_factor.required: 1.80492}}
      - {given: {alloy_kind: 5000_annealed, proof_stress_mpa: 125, tensile_strength_mpa: 275}, expect: {aluminium.material_factor.required: 1.88}}
      - {given: {alloy_kind: 5000_hardened, welded_proof_stress_mpa: 145, welded_tensile_strength_mpa: 200}, expect: {aluminium.material_factor.required: 1.67857}}
  - title: A hatch corner is strength deck plating, so at least B or AH over 150 m
    subject: steel_grades
    given: {rule_length_m: 160, ship_type: bulk_carrier, nearest_x_m: 80, in_cargo_region: true, gross_thickness_mm: 15, grade_category: bulk_hatch_corner}
    cases:
      - {given: {steel_grade: A}, expect: {steel.grade: fail}}
      - {given: {steel_grade: B}, expect: {steel.grade: pass}}
