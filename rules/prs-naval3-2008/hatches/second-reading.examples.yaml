# Worked from the book alone, without sight of the rule files.
examples:
  - title: Stiffeners and girders
    subject: hatch_members
    given: {ship_type: naval, member_yield_mpa: 235, member_tensile_mpa: 400, cover_type: single_skin, part_ii_pressure: p3, part_ii_pressure_kpa: 9.5, part_ii_modulus_cm3: 20, part_ii_corrosion_factor: 1.08, part_ii_corrosion_mm: 1.5, part_ii_weld_corrosion_cm2: 0.7, spans_coamings: true, gross_modulus_cm3: 300, gross_inertia_cm4: 5000, net_shear_area_cm2: 20, weld_area_cm2: 9, gross_thickness_mm: 8, web_height_mm: 180, spacing_mm: 640, span_m: 4.3, adjoining_span_m: 2.1, hatch_length_m: 6}
    cases:
      - given: {rule_length_m: 63.5, freeboard_length_m: 63.5, hatch_position: position_1, coaming_height_mm: 600, hatch_x_m: 30, prs_service_mark: unrestricted, end_fixity: simple, member_kind: stiffener}
        expect: {hatch.stiffener_modulus.required: 228.17, hatch.stiffener_inertia.required: 1552.3, hatch.stiffener_shear_area.required: 5.3205, hatch.stiffener_weld.required: 9.6002}
      - given: {rule_length_m: 121, freeboard_length_m: 121, hatch_position: position_2, coaming_height_mm: 450, hatch_x_m: 30, prs_service_mark: unrestricted, end_fixity: clamped, member_kind: stiffener}
        expect: {hatch.stiffener_modulus.required: 142.61, hatch.stiffener_inertia.required: 1455.3, hatch.stiffener_shear_area.required: 5.1562, hatch.stiffener_weld.required: 9.3557}
      - given: {rule_length_m: 63.5, freeboard_length_m: 63.5, hatch_position: position_1, coaming_height_mm: 220, hatch_x_m: 55, prs_service_mark: unrestricted, end_fixity: simple, member_kind: stiffener}
        expect: {hatch.stiffener_modulus.required: 228.17, hatch.stiffener_inertia.required: 1552.3, hatch.stiffener_shear_area.required: 5.5694, hatch.stiffener_weld.required: 9.9708}
      - given: {rule_length_m: 83, freeboard_length_m: 83, hatch_position: position_2, coaming_height_mm: 450, hatch_x_m: 30, prs_service_mark: II, end_fixity: simple, member_kind: girder, girder_spacing_m: 2.2}
        expect: {hatch.stiffener_modulus.required: 667.81, hatch.stiffener_inertia.required: 4543.3, hatch.girder_shear_area.required: 9.2193}
  - title: Cleats
    subject: hatch_cleats
    given: {ship_type: naval, cleat_type: rod, hatch_position: position_1, coaming_height_mm: 400, hatch_length_m: 4, hatch_breadth_m: 3, cleat_core_area_cm2: 4, edge_inertia_cm4: 900, rod_core_diameter_mm: 18, cleat_tensile_mpa: 600, tank_pressure_kpa: 43, edge_member_span_m: 2.7}
    cases:
      - given: {cleat_yield_mpa: 355, packing_pressure_n_mm: 6.4, cleat_spacing_m: 1.7, closes_tank: false, tank_pressure_kpa: null, cleat_joint: coaming}
        expect: {hatch.cleat_area.required: 2.2357, hatch.cleat_diameter: fail, hatch.cleat_spacing: pass, hatch.edge_inertia.required: 320.72}
      - given: {cleat_yield_mpa: 220, packing_pressure_n_mm: 4, cleat_spacing_m: 2.6, closes_tank: true, cleat_joint: cross_joint}
        expect: {hatch.cleat_area.required: 8.3318, hatch.cleat_diameter: fail, hatch.cleat_spacing: fail}
      - given: {cleat_yield_mpa: 275, packing_pressure_n_mm: 7, cleat_spacing_m: 0.9, closes_tank: true, cleat_joint: coaming}
        expect: {hatch.cleat_area.required: 5.8279, hatch.cleat_diameter: fail, hatch.cleat_spacing: pass}
  - title: Stresses
    subject: hatch_stresses
    given: {ship_type: naval, hatch_position: position_1, stressed_part: cover, point_yield_mpa: 235, point_tensile_mpa: 400, sigma_x_mpa: 118, tau_mpa: -71, stiffener_bending_mpa: 44, part_ii_critical_stress_mpa: 150}
    cases:
      - given: {part_ii_pressure: p3}
        expect: {hatch.bending_stress.required: 136.3, hatch.shear_stress.required: 86.95, hatch.shear_stress.actual: 71, hatch.combined_stress.required: 188, hatch.combined_stress.actual: 162, hatch.critical_stress.required: 153.25}
      - given: {part_ii_pressure: p12}
        expect: {hatch.bending_stress.required: 157.45, hatch.shear_stress.required: 86.95, hatch.shear_stress.actual: 71, hatch.combined_stress.required: 188, hatch.combined_stress.actual: 162, hatch.critical_stress.required: 135.63}
      - given: {part_ii_pressure: p15}
        expect: {hatch.bending_stress.required: 95, hatch.shear_stress.required: 86.95, hatch.shear_stress.actual: 71, hatch.combined_stress.required: 188, hatch.combined_stress.actual: 162, hatch.critical_stress.required: 135.63}
  - title: Small hatches
    subject: small_hatches
    given: {ship_type: naval, rule_length_m: 95, freeboard_length_m: 95, hatch_position: position_2, opening_shape: rectangular, opening_length_mm: 700, opening_breadth_mm: 700, cover_panel_mm: 700, cover_thickness_mm: 6.5, coaming_height_mm: 400, hatch_x_m: 30}
    cases:
      - given: {stamped_depth_mm: 39}
        expect: {small_hatch.cover_thickness.required: 7, small_hatch.coaming_height.required: 450}
      - given: {stamped_depth_mm: 40, prs_service_mark: III}
        expect: {small_hatch.cover_thickness.required: 4, small_hatch.coaming_height.required: 380}
      - given: {hatch_x_m: 80}
        expect: {small_hatch.fore_deck_plating: fail}
