examples:
  - title: Top plating amidships, 34.3 kPa, addition 2 mm
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, hatch_position: position_1, rule_length_m: 144,
      freeboard_length_m: 145, speed_kn: 18, member_x_m: 72, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 650,
      member_kind: top_plating, girder_flange: false}
    cases:
      - {given: {gross_thickness_mm: 8.5}, expect: {hatch.top_plating: pass, hatch.top_plating.required: 6.5}}
      - {given: {gross_thickness_mm: 8.466}, expect: {hatch.top_plating: fail}}
      - {given: {spacing_mm: 400}, expect: {hatch.top_plating.required: 6}}
      - {given: {cargo_load_kpa: 50, gross_thickness_mm: 9.908}, expect: {hatch.top_plating: pass, hatch.top_plating.required: 7.8689}}
      - {given: {cargo_load_kpa: 50, gross_thickness_mm: 9.829}, expect: {hatch.top_plating: fail}}
      - {given: {cargo_load_kpa: 90, member_yield_mpa: 355}, expect: {hatch.top_plating.required: 8.5895}}
      - {given: {girder_flange: true, weather_stress_mpa: 180}, expect: {hatch.top_plating.required: 7.323}}
      - {given: {gross_thickness_mm: 20, girder_flange: true}, expect: {hatch.top_plating: not_assessed}}
      - {given: {gross_thickness_mm: 20, cargo_load_kpa: null}, expect: {hatch.top_plating: not_assessed}}
      - {given: {gross_thickness_mm: 20, ship_type: null}, expect: {hatch.top_plating: not_assessed}}
      - {given: {gross_thickness_mm: 20, cover_material: aluminium}, expect: {hatch.top_plating: refer}}
  - title: Corrosion additions
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: double_skin, gross_thickness_mm: 10}
    cases:
      - {given: {member_kind: top_plating}, expect: {net_thickness_mm: 8.5}}
      - {given: {member_kind: girder}, expect: {net_thickness_mm: 9}}
      - {given: {member_kind: coaming_stay}, expect: {net_thickness_mm: 8.5}}
      - {given: {cover_material: stainless_steel}, expect: {net_thickness_mm: 10}}
      - {given: {cover_material: aluminium}, expect: {net_thickness_mm: null}}
      - {given: {member_kind: skirt, ship_type: container_ship}, expect: {net_thickness_mm: 9}}
  - title: Least thicknesses and proportions
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, spacing_mm: 900, member_yield_mpa: 355}
    cases:
      - {given: {member_kind: lower_plating, gross_thickness_mm: 7}, expect: {hatch.lower_plating: pass, hatch.lower_plating.required: 5}}
      - {given: {member_kind: lower_plating, gross_thickness_mm: 6.972}, expect: {hatch.lower_plating: fail}}
      - {given: {member_kind: lower_plating, project_cargo: true}, expect: {hatch.lower_plating.required: 5.85}}
      - given: {member_kind: stiffener, stiffener_profile: angle, gross_thickness_mm: 6}
        expect: {hatch.stiffener_web: pass, hatch.stiffener_web.required: 4}
      - {given: {member_kind: stiffener, stiffener_profile: angle, gross_thickness_mm: 5.976}, expect: {hatch.stiffener_web: fail}}
      - {given: {member_kind: stiffener, stiffener_profile: u_type}, expect: {hatch.stiffener_web: none}}
      - given: {member_kind: web_stiffener, gross_thickness_mm: 10, web_height_mm: 97}
        expect: {hatch.stiffener_slenderness: pass, hatch.stiffener_slenderness.required: 12.204}
      - {given: {member_kind: web_stiffener, gross_thickness_mm: 10, web_height_mm: 98}, expect: {hatch.stiffener_slenderness: fail}}
      - {given: {member_kind: web_stiffener, gross_thickness_mm: 2, web_height_mm: 98}, expect: {hatch.stiffener_slenderness: refer}}
  - title: Girders
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, member_kind: girder, spacing_mm: 900, span_m: 12,
      web_height_mm: 700, parallel_to_stiffeners: true}
    cases:
      - {given: {gross_thickness_mm: 7.85}, expect: {hatch.girder_web: pass, hatch.girder_web.required: 5.85}}
      - {given: {gross_thickness_mm: 7.819}, expect: {hatch.girder_web: fail}}
      - {given: {spacing_mm: 600}, expect: {hatch.girder_web.required: 5}}
      - {given: {girder_spacing_m: 4}, expect: {hatch.girder_spacing: pass, hatch.girder_spacing.required: 4}}
      - {given: {girder_spacing_m: 4.016}, expect: {hatch.girder_spacing: fail}}
      - {given: {fe_analysed: true}, expect: {hatch.girder_spacing: none}}
      - {given: {flange_free_span_m: 3.1, flange_breadth_mm: 280}, expect: {hatch.girder_flange: pass, hatch.girder_flange.required: 280}}
      - {given: {flange_free_span_m: 3.1, flange_breadth_mm: 278.9}, expect: {hatch.girder_flange: fail}}
      - {given: {flange_free_span_m: 3}, expect: {hatch.girder_flange: none}}
  - title: A tapered girder
    subject: hatch_members
    given: {ship_type: general_cargo, member_kind: girder, tapered: true, span_m: 12, taper_length_m: 4.8,
      net_modulus_cm3: 5000, end_modulus_cm3: 1000, net_inertia_cm4: 200000, end_inertia_cm4: 18000}
    cases:
      - {given: {uniform_modulus_cm3: 4300}, expect: {hatch.tapered_modulus: pass, hatch.tapered_modulus.required: 4968.9}}
      - {given: {uniform_modulus_cm3: 4350}, expect: {hatch.tapered_modulus: fail, hatch.tapered_modulus.required: 5026.7}}
      - {given: {uniform_modulus_cm3: 4300, taper_length_m: 1}, expect: {hatch.tapered_modulus.required: 4300}}
      - {given: {uniform_inertia_cm4: 140000}, expect: {hatch.tapered_inertia: pass, hatch.tapered_inertia.required: 199300}}
      - {given: {uniform_inertia_cm4: 141000}, expect: {hatch.tapered_inertia: fail, hatch.tapered_inertia.required: 200720}}
  - title: A front skirt
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120,
      hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 4, facing: unprotected_front, member_yield_mpa: 315,
      spacing_mm: 700, member_kind: skirt}
    cases:
      - {given: {gross_thickness_mm: 10.19}, expect: {hatch.skirt_plating: pass, hatch.skirt_plating.required: 8.1519}}
      - {given: {gross_thickness_mm: 10.11}, expect: {hatch.skirt_plating: fail}}
      - {given: {facing: aft_end}, expect: {hatch.skirt_plating.required: 5.95}}
      - {given: {facing: aft_end, spacing_mm: 400}, expect: {hatch.skirt_plating.required: 5}}
  - title: Stress under the weather load
    subject: hatch_stresses
    given: {ship_type: general_cargo, cover_type: single_skin, stressed_part: cover, hatch_load_case: vertical_weather,
      point_yield_mpa: 355, sigma_y_mpa: 0, tau_mpa: 0}
    cases:
      - {given: {sigma_x_mpa: 284}, expect: {hatch.equivalent_stress: pass, hatch.equivalent_stress.required: 284}}
      - {given: {sigma_x_mpa: 285.1}, expect: {hatch.equivalent_stress: fail}}
      - given: {sigma_x_mpa: 200, sigma_y_mpa: -100, tau_mpa: 70}
        expect: {hatch.equivalent_stress: fail, hatch.equivalent_stress.actual: 291.03}
      - {given: {sigma_x_mpa: 10, cover_material: aluminium}, expect: {hatch.equivalent_stress: refer}}
  - title: Deflection and wheel loads
    subject: hatches
    given: {ship_type: general_cargo, greatest_girder_span_m: 15}
    cases:
      - {given: {cover_type: single_skin, cover_deflection_mm: 84}, expect: {hatch.deflection: pass, hatch.deflection.required: 84}}
      - {given: {cover_type: single_skin, cover_deflection_mm: 84.34}, expect: {hatch.deflection: fail}}
      - {given: {cover_type: pontoon}, expect: {hatch.deflection.required: 66}}
      - {editions: [kr-pt4-2024], given: {wheel_loads: true}, expect: {hatch.wheel_loads: refer}}
