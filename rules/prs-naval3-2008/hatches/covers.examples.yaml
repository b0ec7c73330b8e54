examples:
  - title: Loads, plating and stiffeners
    subject: hatch_members
    given: {rule_length_m: 76, hatch_position: position_1, coaming_height_mm: 600, hatch_x_m: 65, hatch_length_m: 5,
      part_ii_pressure_kpa: 10, spacing_mm: 700, span_m: 4, end_fixity: simple, member_yield_mpa: 235,
      member_tensile_mpa: 400, web_height_mm: 100, part_ii_corrosion_factor: 1.1, part_ii_corrosion_mm: 1,
      part_ii_modulus_cm3: 100, member_kind: stiffener}
    cases:
      - {expect: {design_pressure_kpa: 14.813}}
      - {given: {hatch_position: position_2}, expect: {design_pressure_kpa: 11.085}}
      - {given: {rule_length_m: 130}, expect: {design_pressure_kpa: 17.16}}
      - {given: {rule_length_m: 130, hatch_position: position_2}, expect: {design_pressure_kpa: 12.75}}
      - {given: {coaming_height_mm: 300}, expect: {design_pressure_kpa: 15.924}}
      - {given: {coaming_height_mm: 300, hatch_x_m: 30}, expect: {design_pressure_kpa: 14.813}}
      - {given: {part_ii_pressure_kpa: 40, prs_service_mark: II}, expect: {design_pressure_kpa: 34}}
      - {given: {prs_service_mark: III}, expect: {design_pressure_kpa: 10.369}}
      - {given: {member_kind: top_plating, gross_thickness_mm: 7}, expect: {hatch.top_plating: pass, hatch.top_plating.required: 7}}
      - {given: {member_kind: top_plating, gross_thickness_mm: 6.972}, expect: {hatch.top_plating: fail}}
      - {given: {spacing_mm: 500}, expect: {hatch.top_plating.required: 6}}
      - {given: {member_kind: top_plating, cover_material: aluminium, gross_thickness_mm: 9}, expect: {hatch.top_plating: refer}}
      - given: {part_ii_thickness_mm: 8, member_kind: top_plating, gross_thickness_mm: 8}
        expect: {hatch.plating_for_pressure: pass, hatch.plating_for_pressure.required: 8}
      - {given: {part_ii_thickness_mm: 8, member_kind: top_plating, gross_thickness_mm: 7.968}, expect: {hatch.plating_for_pressure: fail}}
      - {given: {member_kind: lower_plating, gross_thickness_mm: 6}, expect: {hatch.lower_plating: pass, hatch.lower_plating.required: 6}}
      - {given: {member_kind: lower_plating, gross_thickness_mm: 5.976}, expect: {hatch.lower_plating: fail}}
      - {given: {member_kind: lower_plating, cover_material: aluminium, gross_thickness_mm: 9}, expect: {hatch.lower_plating: refer}}
      - {given: {member_kind: coaming_plate}, expect: {hatch.coaming_plating: refer}}
      - {given: {gross_modulus_cm3: 240.5}, expect: {hatch.stiffener_modulus: pass, hatch.stiffener_modulus.required: 239.52}}
      - {given: {gross_modulus_cm3: 238.6}, expect: {hatch.stiffener_modulus: fail}}
      - {given: {end_fixity: clamped, rule_length_m: 130, hatch_position: position_2}, expect: {hatch.stiffener_modulus.required: 137.47}}
      - {given: {part_ii_modulus_cm3: 400}, expect: {hatch.stiffener_modulus.required: 400}}
      - {given: {gross_modulus_cm3: 200, part_ii_modulus_cm3: null}, expect: {hatch.stiffener_modulus: fail}}
      - {given: {gross_modulus_cm3: 900, part_ii_modulus_cm3: null}, expect: {hatch.stiffener_modulus: not_assessed}}
      - {given: {gross_modulus_cm3: 900, member_yield_mpa: 355}, expect: {hatch.stiffener_modulus: refer}}
      - {given: {gross_modulus_cm3: 900, tapered: true}, expect: {hatch.stiffener_modulus: refer}}
      - given: {spans_coamings: true, gross_inertia_cm4: 1494}
        expect: {hatch.stiffener_inertia: pass, hatch.stiffener_inertia.required: 1488.3}
      - {given: {spans_coamings: true, gross_inertia_cm4: 1482}, expect: {hatch.stiffener_inertia: fail}}
      - {given: {gross_thickness_mm: 3.919}, expect: {hatch.stiffener_shear_area: pass, hatch.stiffener_shear_area.required: 3.9034}}
      - {given: {gross_thickness_mm: 3.888}, expect: {hatch.stiffener_shear_area: fail}}
      - {given: {section_from_end_m: 1.5}, expect: {hatch.stiffener_shear_area.required: 2.4517}}
      - given: {adjoining_span_m: 3, part_ii_weld_corrosion_cm2: 1.5, weld_area_cm2: 11.63}
        expect: {hatch.stiffener_weld: pass, hatch.stiffener_weld.required: 11.581}
      - {given: {adjoining_span_m: 3, part_ii_weld_corrosion_cm2: 1.5, weld_area_cm2: 11.53}, expect: {hatch.stiffener_weld: fail}}
      - given: {part_ii_pressure: p3, plate_side_modulus_cm3: 700, part_ii_critical_stress_mpa: 42.57}
        expect: {hatch.flange_buckling: pass, hatch.flange_buckling.required: 42.397}
      - given: {part_ii_pressure: p3, plate_side_modulus_cm3: 700, part_ii_critical_stress_mpa: 42.23}
        expect: {hatch.flange_buckling: fail}
      - given: {part_ii_pressure: p15, plate_side_modulus_cm3: 700, part_ii_modulus_cm3: 400, member_tensile_mpa: 300}
        expect: {hatch.flange_buckling.required: 92.414}
  - title: A girder
    subject: hatch_members
    given: {rule_length_m: 76, hatch_position: position_1, coaming_height_mm: 600, hatch_x_m: 65, hatch_length_m: 5,
      part_ii_pressure_kpa: 10, spacing_mm: 700, span_m: 6, end_fixity: simple, member_yield_mpa: 235,
      member_tensile_mpa: 400, web_height_mm: 300, part_ii_corrosion_factor: 1.1, part_ii_corrosion_mm: 1,
      part_ii_modulus_cm3: 100, member_kind: girder, girder_spacing_m: 2.5}
    cases:
      - {expect: {hatch.stiffener_modulus.required: 1924.7}}
      - {given: {gross_thickness_mm: 6.2}, expect: {hatch.girder_shear_area: pass, hatch.girder_shear_area.required: 18.554}}
      - {given: {gross_thickness_mm: 6.1}, expect: {hatch.girder_shear_area: fail}}
      - {given: {stiffeners_from_end: 2}, expect: {hatch.girder_shear_area.required: 11.295}}
      - {given: {stiffeners_from_end: 4}, expect: {hatch.girder_shear_area.required: 9.2769}}
  - title: A flush hatch forward on a long ship, with and without the cap on p15
    subject: hatch_members
    given: {rule_length_m: 152, hatch_position: position_1, coaming_height_mm: 0, hatch_x_m: 130, hatch_length_m: 5,
      part_ii_pressure_kpa: 10, spacing_mm: 700, span_m: 4, end_fixity: simple, member_yield_mpa: 235,
      member_tensile_mpa: 400, web_height_mm: 100, part_ii_corrosion_factor: 1.1, part_ii_corrosion_mm: 1,
      part_ii_modulus_cm3: 100, member_kind: stiffener}
    cases:
      - {expect: {design_pressure_kpa: 25.496}}
      - {given: {gross_thickness_mm: 4.89}, expect: {hatch.stiffener_shear_area: refer}}
      - {given: {gross_thickness_mm: 4.85}, expect: {hatch.stiffener_shear_area: fail}}
      - {given: {adjoining_span_m: 0, part_ii_weld_corrosion_cm2: 0, weld_area_cm2: 9}, expect: {hatch.stiffener_weld: refer}}
      - {given: {member_kind: girder, girder_spacing_m: 2, gross_thickness_mm: 12.2}, expect: {hatch.girder_shear_area: refer}}
