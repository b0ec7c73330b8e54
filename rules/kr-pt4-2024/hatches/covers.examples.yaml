examples:
  - title: Stiffeners
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, hatch_position: position_1, rule_length_m: 144,
      freeboard_length_m: 145, speed_kn: 18, member_x_m: 72, cargo_load_kpa: 0, member_yield_mpa: 315, spacing_mm: 650,
      member_kind: stiffener, span_m: 3.2, end_fixity: clamped}
    cases:
      - {given: {net_modulus_cm3: 75.8}, expect: {hatch.stiffener_modulus: pass, hatch.stiffener_modulus.required: 75.496}}
      - {given: {net_modulus_cm3: 75.19}, expect: {hatch.stiffener_modulus: fail}}
      - {given: {end_fixity: simple, cargo_load_kpa: 50}, expect: {hatch.stiffener_modulus.required: 170.95}}
      - {given: {cover_type: pontoon}, expect: {hatch.stiffener_modulus.required: 88.819}}
      - {given: {tapered: true, net_modulus_cm3: 900}, expect: {hatch.stiffener_modulus: refer}}
      - {given: {net_shear_area_cm2: 2.473}, expect: {hatch.stiffener_shear_area: pass, hatch.stiffener_shear_area.required: 2.4631}}
      - {given: {net_shear_area_cm2: 2.453}, expect: {hatch.stiffener_shear_area: fail}}
      - {given: {cargo_load_kpa: 50}, expect: {hatch.stiffener_shear_area.required: 3.7181}}
      - given: {member_kind: top_plating, girder_flange: true, weather_stress_mpa: 100, cargo_stress_mpa: 270, cargo_load_kpa: 50}
        expect: {hatch.top_plating.required: 8.1991}
      - {given: {member_kind: lower_plating, non_structural: true}, expect: {hatch.lower_plating.required: 2}}
  - title: Stresses and buckling
    subject: hatch_stresses
    given: {ship_type: general_cargo, cover_type: single_skin, stressed_part: cover, hatch_load_case: other_dynamic,
      point_yield_mpa: 300}
    cases:
      - {expect: {hatch.equivalent_stress.required: 270}}
      - {given: {hatch_load_case: static}, expect: {hatch.equivalent_stress.required: 216}}
      - {given: {cover_type: pontoon}, expect: {hatch.equivalent_stress.required: 204}}
      - given: {hatch_load_case: vertical_weather, buckling_utilisation: 0.8}
        expect: {hatch.buckling_utilisation: pass, hatch.buckling_utilisation.required: 0.8}
      - {given: {hatch_load_case: vertical_weather, buckling_utilisation: 0.81}, expect: {hatch.buckling_utilisation: fail}}
      - {expect: {hatch.buckling_utilisation.required: 0.9}}
      - {given: {hatch_load_case: static}, expect: {hatch.buckling_utilisation.required: 0.72}}
      - given: {stressed_part: under_deck, sigma_y_mpa: 0, sigma_x_mpa: 285}
        expect: {hatch.under_deck_normal_stress: pass, hatch.under_deck_normal_stress.required: 285}
      - {given: {stressed_part: under_deck, sigma_y_mpa: 0, sigma_x_mpa: 286.1}, expect: {hatch.under_deck_normal_stress: fail}}
      - {given: {stressed_part: under_deck, sigma_x_mpa: 0, sigma_y_mpa: -290}, expect: {hatch.under_deck_normal_stress: fail}}
      - given: {stressed_part: under_deck, tau_mpa: 150}
        expect: {hatch.under_deck_shear_stress: pass, hatch.under_deck_shear_stress.required: 150}
      - {given: {stressed_part: under_deck, tau_mpa: 150.6}, expect: {hatch.under_deck_shear_stress: fail}}
      - {given: {csr: true, ship_type: bulk_carrier}, expect: {hatch.equivalent_stress: none}}
  - title: U-type stiffeners
    subject: hatch_stresses
    given: {ship_type: general_cargo}
    cases:
      - {rows: {hatch_members: [{member_kind: stiffener, stiffener_profile: u_type}]}, expect: {hatch.analysis_method: fail}}
      - given: {fe_analysed: true}
        rows: {hatch_members: [{member_kind: stiffener, stiffener_profile: u_type}]}
        expect: {hatch.analysis_method: pass}
      - {expect: {hatch.analysis_method: none}}
  - title: A pontoon must stay under its limit
    subject: hatches
    given: {ship_type: general_cargo, cover_type: pontoon, greatest_girder_span_m: 10}
    cases:
      - {given: {cover_deflection_mm: 43.9}, expect: {hatch.deflection: pass}}
      - {given: {cover_deflection_mm: 44}, expect: {hatch.deflection: fail}}
  - title: A recorded taper counts without the flag
    subject: hatch_members
    given: {ship_type: general_cargo, member_kind: girder}
    cases:
      - {given: {taper_length_m: 2}, expect: {hatch.tapered_modulus: not_assessed}}
      - {expect: {hatch.tapered_modulus: none}}
