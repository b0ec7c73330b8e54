examples:
  - title: Brackets
    subject: shaft_brackets
    given: {bracket_kind: double_arm, propeller_blade_mass_t: 0.6, propeller_rpm: 200, blade_centre_radius_m: 0.8,
      propeller_span_m: 6, bracket_span_m: 5, arm_angle_deg: 80, arm_beta_deg: 35, arm_length_m: 1.6, arm_area_cm2: 400,
      arm_shear_area_cm2: 300, arm_yield_mpa: 315, propeller_shaft_diameter_mm: 300, stern_bush_length_mm: 620}
    cases:
      - given: {arm_modulus_cm3: 6453, bossing_thickness_mm: 99, bossing_length_mm: 620}
        expect: {shaft_bracket.stress: pass, shaft_bracket.stress.required: 89.744, shaft_bracket.boss_thickness: pass,
          shaft_bracket.boss_thickness.required: 99, shaft_bracket.boss_length: pass, shaft_bracket.boss_length.required: 620}
      - given: {arm_modulus_cm3: 6452, bossing_thickness_mm: 98.99, bossing_length_mm: 619.9}
        expect: {shaft_bracket.stress: fail, shaft_bracket.boss_thickness: fail, shaft_bracket.boss_length: fail}
      - given: {bracket_kind: single_arm, arm_modulus_cm3: 3424}
        expect: {shaft_bracket.stress: pass, shaft_bracket.stress.required: 89.744}
      - {given: {bracket_kind: single_arm, arm_modulus_cm3: 3423}, expect: {shaft_bracket.stress: fail}}
      - {given: {bracket_kind: single_arm, rule_length_m: 64.9}, expect: {shaft_bracket.single_arm: pass}}
      - {given: {bracket_kind: single_arm, rule_length_m: 65}, expect: {shaft_bracket.single_arm: fail}}
      - {given: {bracket_kind: bossed}, expect: {shaft_bracket.stress: refer}}
