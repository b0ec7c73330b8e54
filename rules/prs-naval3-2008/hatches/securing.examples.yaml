examples:
  - title: Bolts
    subject: hatch_cleats
    given: {ship_type: general_cargo, cleat_type: rod, cleat_spacing_m: 2.5, packing_pressure_n_mm: 6, cleat_yield_mpa: 343,
      cleat_tensile_mpa: 490, hatch_length_m: 12, hatch_breadth_m: 10, cleat_joint: coaming, hatch_position: position_1}
    cases:
      - {given: {cleat_core_area_cm2: 3.176}, expect: {hatch.cleat_area: pass, hatch.cleat_area.required: 3.1629}}
      - {given: {cleat_core_area_cm2: 3.15}, expect: {hatch.cleat_area: fail}}
      - {given: {cleat_yield_mpa: 280, cleat_spacing_m: 1.5, packing_pressure_n_mm: 2}, expect: {hatch.cleat_area.required: 1.8414}}
      - {given: {closes_tank: true, cleat_joint: cross_joint}, expect: {hatch.cleat_area.required: 6.7776}}
      - {given: {closes_tank: true, edge_member_span_m: 3, tank_pressure_kpa: 40}, expect: {hatch.cleat_area.required: 11.928}}
      - {given: {rod_core_diameter_mm: 19}, expect: {hatch.cleat_diameter: pass, hatch.cleat_diameter.required: 19}}
      - {given: {rod_core_diameter_mm: 18.92}, expect: {hatch.cleat_diameter: fail}}
      - {given: {edge_inertia_cm4: 1406.25}, expect: {hatch.edge_inertia: pass, hatch.edge_inertia.required: 1406.25}}
      - {given: {edge_inertia_cm4: 1401}, expect: {hatch.edge_inertia: fail}}
      - {given: {cleat_joint: cross_joint}, expect: {hatch.edge_inertia.required: 2812.5}}
      - {given: {cleats_per_side: 2}, expect: {hatch.cleat_count: pass, hatch.cleat_count.required: 2}}
      - {given: {cleats_per_side: 1}, expect: {hatch.cleat_count: fail}}
      - {given: {coaming_height_mm: 300, cleat_spacing_m: 2.5}, expect: {hatch.cleat_spacing: pass, hatch.cleat_spacing.required: 2.5}}
      - {given: {coaming_height_mm: 300, cleat_spacing_m: 2.51}, expect: {hatch.cleat_spacing: fail}}
      - {given: {coaming_height_mm: 600}, expect: {hatch.cleat_spacing: none}}
      - {expect: {hatch.cleat_normal_stress.required: 165.99}}
      - given: {cleat_type: special, cleat_normal_stress_mpa: 158.7}
        expect: {hatch.cleat_normal_stress: pass, hatch.cleat_normal_stress.required: 159.35}
      - {given: {cleat_type: special, cleat_normal_stress_mpa: 160}, expect: {hatch.cleat_normal_stress: fail}}
      - given: {cleat_type: special, cleat_shear_stress_mpa: 105.8}
        expect: {hatch.cleat_shear_stress: pass, hatch.cleat_shear_stress.required: 106.23}
      - {given: {cleat_type: special, cleat_shear_stress_mpa: 106.7}, expect: {hatch.cleat_shear_stress: fail}}
      - given: {cleat_shear_stress_mpa: 0, cleat_type: special, cleat_normal_stress_mpa: 198.4}
        expect: {hatch.cleat_stress: pass, hatch.cleat_stress.required: 199.19}
      - {given: {cleat_shear_stress_mpa: 0, cleat_type: special, cleat_normal_stress_mpa: 200}, expect: {hatch.cleat_stress: fail}}
  - title: Grade 8.8 bolts; k is 0.6143 at the cap of 450 MPa and 0.4717 without it
    subject: hatch_cleats
    given: {cleat_type: rod, cleat_joint: coaming, cleat_spacing_m: 2, packing_pressure_n_mm: 5, cleat_yield_mpa: 640, cleat_tensile_mpa: 800}
    cases:
      - {given: {cleat_core_area_cm2: 1.73}, expect: {hatch.cleat_area: pass, hatch.cleat_area.required: 1.7201}}
      - {given: {cleat_core_area_cm2: 1.33}, expect: {hatch.cleat_area: refer}}
      - {given: {cleat_core_area_cm2: 1.32}, expect: {hatch.cleat_area: fail}}
      - {given: {cleat_yield_mpa: 200, cleat_core_area_cm2: 3.28}, expect: {hatch.cleat_area: fail, hatch.cleat_area.required: 3.29}}
      - {given: {edge_member_span_m: 3, tank_pressure_kpa: 40}, expect: {hatch.cleat_area.required: 6.389}}
      - given: {cleat_type: special, cleat_normal_stress_mpa: 200, cleat_shear_stress_mpa: 135}
        expect: {hatch.cleat_normal_stress: refer, hatch.cleat_shear_stress: refer, hatch.cleat_stress: refer}
  - title: The edge of a tank's cover, with 5 and with 5 + 60 kN/m
    subject: hatch_cleats
    given: {closes_tank: true, cleat_joint: coaming, cleat_spacing_m: 1, packing_pressure_n_mm: 5, edge_member_span_m: 3, tank_pressure_kpa: 40}
    cases:
      - {given: {edge_inertia_cm4: 29}, expect: {hatch.edge_inertia: fail}}
      - {given: {edge_inertia_cm4: 389}, expect: {hatch.edge_inertia: refer}}
      - {given: {edge_inertia_cm4: 390}, expect: {hatch.edge_inertia: pass}}
      - {given: {edge_inertia_cm4: 390, tank_pressure_kpa: null}, expect: {hatch.edge_inertia: not_assessed}}
