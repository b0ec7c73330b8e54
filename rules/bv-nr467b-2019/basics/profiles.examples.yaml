examples:
  - title: Longitudinals in a ballast tank, which lose 2 mm, on plating of 12 mm net
    subject: section_longitudinals
    given: {on_plate: p, space: ballast_tank, web_direction_deg: 90, span_m: 3}
    rows:
      section_plates:
        - {section_plate: p, start_y_m: 0, start_z_m: 0, end_y_m: 3, end_z_m: 0, panel_spacing_m: 0.7, net_thickness_mm: 12}
    cases:
      - {given: {profile: tee, web_height_mm: 300, web_thickness_mm: 12, flange_width_mm: 100, flange_thickness_mm: 17}, expect: {net_modulus_cm3: 704.545, net_inertia_cm4: 16220.9, net_shear_area_cm2: 30, net_plastic_modulus_cm3: 925.714, rule_span_m: 3, corrosion_addition_mm: 2}}
      - {given: {profile: angle, web_height_mm: 300, web_thickness_mm: 12, flange_width_mm: 100, flange_thickness_mm: 17, web_direction_deg: 60, strutted: true}, expect: {net_modulus_cm3: 610.154, net_inertia_cm4: 12165.7, net_shear_area_cm2: 25.9808, net_plastic_modulus_cm3: 769.88, rule_span_m: 2.1}}
      - {given: {profile: tee, web_height_mm: 300, web_thickness_mm: 12, flange_width_mm: 100, flange_thickness_mm: 17, bounds_opening: true}, expect: {net_modulus_cm3: 671.053, net_inertia_cm4: 13189.7, net_shear_area_cm2: 30, net_plastic_modulus_cm3: 934.2}}
      - {given: {profile: bulb, web_height_mm: 240, web_thickness_mm: 11}, expect: {net_modulus_cm3: 326.856, net_inertia_cm4: 6696.21, net_shear_area_cm2: 19.4322, net_plastic_modulus_cm3: 430.396}}
      - {given: {profile: bulb, web_height_mm: 100, web_thickness_mm: 8}, expect: {net_modulus_cm3: 33.6885, net_inertia_cm4: 333.966, net_shear_area_cm2: 5.46783, net_plastic_modulus_cm3: 40.4344}}
      - {given: {profile: flat_bar, web_height_mm: 150, web_thickness_mm: 12}, expect: {net_modulus_cm3: 71.9262, net_inertia_cm4: 997.159, net_shear_area_cm2: 15, net_plastic_modulus_cm3: 114.107}}
      - {given: {profile: flat_bar, web_height_mm: 150, web_thickness_mm: 2}, expect: {net_web_mm: 0.01}}
      - {given: {profile: tee, web_height_mm: 300, web_thickness_mm: 12, flange_width_mm: 100, flange_thickness_mm: 17, yield_mpa: 460}, expect: {material_factor: 0.62}}
      - {given: {profile: tee, web_height_mm: 300, web_thickness_mm: 12, flange_width_mm: 100, flange_thickness_mm: 17, yield_mpa: 125}, rows: {section_plates: [{section_plate: p, material: aluminium, curve_radius_m: 2}]}, expect: {material_factor: 1.88, corrosion_addition_mm: 0, web_sine: 1}}
      - {given: {profile: tee, web_height_mm: 300, web_thickness_mm: 12, flange_width_mm: 600, flange_thickness_mm: 30}, expect: {net_plastic_modulus_cm3: null}}
  - title: Material factor and corrosion addition of a plate
    subject: section_plates
    given: {}
    cases:
      - {given: {yield_mpa: 235}, expect: {material_factor: 1}}
      - {given: {yield_mpa: 315}, expect: {material_factor: 0.78}}
      - {given: {yield_mpa: 335}, expect: {material_factor: 0.75}}
      - {given: {yield_mpa: 355}, expect: {material_factor: 0.72}}
      - {given: {yield_mpa: 390}, expect: {material_factor: 0.68}}
      - {given: {yield_mpa: 460}, expect: {material_factor: 0.62}}
      - {given: {yield_mpa: 420}, expect: {material_factor: null}}
      - {given: {yield_mpa: 230}, expect: {material_factor: null}}
      - {given: {material: aluminium, yield_mpa: 125}, expect: {material_factor: 1.88, corrosion_addition_mm: 0, stiffness_ratio: 0.339806}}
      - {given: {structure: inner_bottom, space: dry_bulk_hold, other_space: ballast_tank, gross_thickness_mm: 15}, expect: {net_thickness_mm: 12.25}}
      - {given: {structure: inner_bottom, space: dry_bulk_hold, other_space: ballast_tank, gross_thickness_mm: 10}, expect: {net_thickness_mm: 8}}
      - {given: {structure: inner_bottom, space: dry_bulk_hold, other_space: ballast_tank, gross_thickness_mm: 15, material: clad_steel}, expect: {net_thickness_mm: 14}}
      - {given: {structure: girder, space: ballast_tank, other_space: ballast_tank, gross_thickness_mm: 8}, expect: {net_thickness_mm: 6}}
      - {given: {structure: hatch_coaming, space: dry_bulk_hold, other_space: air, gross_thickness_mm: 14}, expect: {net_thickness_mm: 12.5}}
      - {given: {unsupported_hatch_girder: true, hatch_girder_slenderness: 60, hatch_girder_spacing_ratio: 0.49}, expect: {hatch_girder_share: 0.48}}
      - {given: {unsupported_hatch_girder: true, hatch_girder_slenderness: 61, hatch_girder_spacing_ratio: 0.49}, expect: {hatch_girder_share: 0}}
