examples:
  - title: Stiffeners
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, hatch_position: position_1, rule_length_m: 144,
      freeboard_length_m: 145, speed_kn: 18, member_x_m: 72, cargo_load_kpa: 0, member_yield_mpa: 315, spacing_mm: 650,
      member_kind: stiffener, span_m: 3.2, end_fixity: clamped}
    cases:
      - {given: {net_modulus_cm3: 75.68}, expect: {hatch.stiffener_modulus: pass, hatch.stiffener_modulus.required: 75.376}}
      - {given: {net_modulus_cm3: 75.07}, expect: {hatch.stiffener_modulus: fail}}
      - {given: {cargo_load_kpa: 50}, expect: {hatch.stiffener_modulus.required: 114.47}}
      - {given: {cover_type: pontoon}, expect: {hatch.stiffener_modulus.required: 89.146}}
      - {given: {cover_type: pontoon, cargo_load_kpa: 50}, expect: {hatch.stiffener_modulus.required: 135.39}}
      - given: {tapered: true, taper_length_m: 1.28, net_modulus_cm3: 100, end_modulus_cm3: 20}
        expect: {hatch.stiffener_modulus.required: 87.101}
      - {given: {end_fixity: simple, net_modulus_cm3: 900}, expect: {hatch.stiffener_modulus: refer}}
      - {given: {net_shear_area_cm2: 2.456}, expect: {hatch.stiffener_shear_area: pass, hatch.stiffener_shear_area.required: 2.4461}}
      - {given: {net_shear_area_cm2: 2.436}, expect: {hatch.stiffener_shear_area: fail}}
      - {given: {cargo_load_kpa: 50}, expect: {hatch.stiffener_shear_area.required: 3.6925}}
      - {given: {cover_type: pontoon, net_shear_area_cm2: 50}, expect: {hatch.stiffener_shear_area: refer}}
      - {given: {stiffener_profile: flat_bar, web_height_mm: 120, gross_thickness_mm: 10}, expect: {hatch.stiffener_slenderness: fail}}
      - given: {member_kind: top_plating, girder_flange: true, weather_stress_mpa: 100, cargo_stress_mpa: 270, cargo_load_kpa: 50}
        expect: {hatch.top_plating.required: 9.224}
      - {given: {member_kind: lower_plating, non_structural: true, gross_thickness_mm: 9}, expect: {hatch.lower_plating: refer}}
  - title: A ship of 400 m, with and without a cap at 340 m
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, hatch_position: position_1, rule_length_m: 396,
      freeboard_length_m: 400, speed_kn: 18, member_x_m: 380, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 650,
      member_kind: stiffener, span_m: 3.2, end_fixity: clamped, freeboard_type: B, girder_flange: false}
    cases:
      - {given: {net_modulus_cm3: 187.8}, expect: {hatch.stiffener_modulus: pass}}
      - {given: {net_modulus_cm3: 177.5}, expect: {hatch.stiffener_modulus: refer}}
      - {given: {net_modulus_cm3: 176.44}, expect: {hatch.stiffener_modulus: fail}}
      - {given: {net_shear_area_cm2: 6.09}, expect: {hatch.stiffener_shear_area: pass}}
      - {given: {net_shear_area_cm2: 5.76}, expect: {hatch.stiffener_shear_area: refer}}
      - {given: {net_shear_area_cm2: 5.73}, expect: {hatch.stiffener_shear_area: fail}}
      - {given: {member_kind: top_plating, gross_thickness_mm: 10.25}, expect: {hatch.top_plating: pass}}
      - {given: {member_kind: top_plating, gross_thickness_mm: 10.02}, expect: {hatch.top_plating: refer}}
      - {given: {member_kind: top_plating, gross_thickness_mm: 9.96}, expect: {hatch.top_plating: fail}}
  - title: Stresses
    subject: hatch_stresses
    given: {ship_type: general_cargo, hatch_load_case: other_dynamic, point_yield_mpa: 300, cover_type: double_skin}
    cases:
      - {expect: {hatch.equivalent_stress.required: 240}}
      - {given: {fe_analysed: true}, expect: {hatch.equivalent_stress.required: 270}}
      - {expect: {hatch.analysis_method: fail}}
      - {given: {fe_analysed: true}, expect: {hatch.analysis_method: pass}}
      - {expect: {hatch.panels_recorded: not_assessed}}
