examples:
  - title: Bulwarks
    subject: bulwarks
    given: {barrier_deck: freeboard, barrier_height_mm: 1100, rule_length_m: 140, freeboard_type: B-60}
    cases:
      - {given: {rule_length_m: 30, bulwark_thickness_mm: 5.5}, expect: {bulwark.thickness: pass, bulwark.thickness.required: 5.5}}
      - {given: {rule_length_m: 30, bulwark_thickness_mm: 5.49}, expect: {bulwark.thickness: fail}}
      - {given: {rule_length_m: 120, bulwark_thickness_mm: 6.0}, expect: {bulwark.thickness: pass, bulwark.thickness.required: 6.0}}
      - {given: {rule_length_m: 120, bulwark_thickness_mm: 5.99}, expect: {bulwark.thickness: fail}}
      - {given: {rule_length_m: 150, bulwark_thickness_mm: 6.5}, expect: {bulwark.thickness: pass, bulwark.thickness.required: 6.5}}
      - {given: {rule_length_m: 150, bulwark_thickness_mm: 6.49}, expect: {bulwark.thickness: fail}}
      - {given: {rule_length_m: 151, bulwark_thickness_mm: 7.0}, expect: {bulwark.thickness: pass, bulwark.thickness.required: 7.0}}
      - {given: {rule_length_m: 151, bulwark_thickness_mm: 6.99}, expect: {bulwark.thickness: fail}}
      - {given: {barrier_height_mm: 1450, house_side_rule_mm: 8.5, bulwark_thickness_mm: 7.5}, expect: {bulwark.thickness: pass,
        bulwark.thickness.required: 7.5}}
      - {given: {barrier_height_mm: 1450, house_side_rule_mm: 8.5, bulwark_thickness_mm: 7.49}, expect: {bulwark.thickness: fail}}
      - {given: {barrier_height_mm: 2000, house_side_rule_mm: 8.5, bulwark_thickness_mm: 8.5}, expect: {bulwark.thickness: pass,
        bulwark.thickness.required: 8.5}}
      - {given: {barrier_height_mm: 2000, house_side_rule_mm: 8.5, bulwark_thickness_mm: 8.49}, expect: {bulwark.thickness: fail}}
      - {given: {near_stem: true, bulwark_stay_spacing_m: 1.2}, expect: {bulwark.stay_spacing: pass, bulwark.stay_spacing.required: 1.2}}
      - {given: {near_stem: true, bulwark_stay_spacing_m: 1.21}, expect: {bulwark.stay_spacing: fail}}
      - {given: {near_stem: false, bulwark_stay_spacing_m: 2.0}, expect: {bulwark.stay_spacing: pass, bulwark.stay_spacing.required: 2.0}}
      - {given: {near_stem: false, bulwark_stay_spacing_m: 2.01}, expect: {bulwark.stay_spacing: fail}}
      - {given: {bulwark_stay_spacing_m: 1.5, bulwark_stay_modulus_cm3: 145.2}, expect: {bulwark.stay_modulus: pass,
        bulwark.stay_modulus.required: 145.2}}
      - {given: {bulwark_stay_spacing_m: 1.5, bulwark_stay_modulus_cm3: 144.2}, expect: {bulwark.stay_modulus: fail}}
      - {given: {bulwark_stay_spacing_m: 1.5, rule_length_m: 80, bulwark_stay_modulus_cm3: 130.68}, expect: {bulwark.stay_modulus: pass,
        bulwark.stay_modulus.required: 130.68}}
      - {given: {bulwark_stay_spacing_m: 1.5, rule_length_m: 80, bulwark_stay_modulus_cm3: 129.68}, expect: {bulwark.stay_modulus: fail}}
