examples:
  - title: Cleats; the yield stress is capped at 0.7 of 490 MPa
    subject: hatch_cleats
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {ship_type: general_cargo, cleat_type: rod, cleat_spacing_m: 2.5, packing_pressure_n_mm: 6, cleat_yield_mpa: 355,
      cleat_tensile_mpa: 490, hatch_length_m: 12, hatch_breadth_m: 10}
    cases:
      - {given: {cleat_area_cm2: 3.176}, expect: {hatch.cleat_area: pass, hatch.cleat_area.required: 3.1629}}
      - {given: {cleat_area_cm2: 3.15}, expect: {hatch.cleat_area: fail}}
      - {given: {cleat_yield_mpa: 200, cleat_spacing_m: 1.2, packing_pressure_n_mm: 3}, expect: {hatch.cleat_area.required: 3.29}}
      - {given: {cleat_area_cm2: 9, packing_pressure_n_mm: null}, expect: {hatch.cleat_area: not_assessed}}
      - {given: {rod_diameter_mm: 19}, expect: {hatch.cleat_diameter: pass, hatch.cleat_diameter.required: 19}}
      - {given: {rod_diameter_mm: 18.92}, expect: {hatch.cleat_diameter: fail}}
      - {given: {hatch_length_m: 2.5, hatch_breadth_m: 2}, expect: {hatch.cleat_diameter: none}}
      - given: {corner_distance_m: 0.5, edge_inertia_cm4: 1406.25}
        expect: {hatch.edge_inertia: pass, hatch.edge_inertia.required: 1406.25}
      - {given: {corner_distance_m: 0.5, edge_inertia_cm4: 1401}, expect: {hatch.edge_inertia: fail}}
      - given: {lashed_cargo_t: 100, cleat_shear_stress_mpa: 0, cleat_normal_stress_mpa: 198.4}
        expect: {hatch.cleat_stress: pass, hatch.cleat_stress.required: 199.19}
      - {given: {lashed_cargo_t: 100, cleat_shear_stress_mpa: 0, cleat_normal_stress_mpa: 200}, expect: {hatch.cleat_stress: fail}}
      - given: {cleat_type: special, cleat_normal_stress_mpa: 100, cleat_shear_stress_mpa: 110}
        expect: {hatch.cleat_stress: fail, hatch.cleat_stress.actual: 215.17}
      - {given: {lashed_cargo_t: 0}, expect: {hatch.cleat_stress: none}}
