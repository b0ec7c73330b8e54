examples:
  - title: Tab 7, case by case
    subject: hatch_panels
    given: {ship_type: general_cargo, hatch_load_case: vertical_weather, field_length_mm: 3000, field_breadth_mm: 600,
      field_net_mm: 8, field_yield_mpa: 315, field_edges: supported, field_stiffener: angle, stiffener_ends: constrained,
      sigma_x_mpa: 100, sigma_y_mpa: 20, tau_mpa: 25}
    cases:
      - {expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.05}}
      - {given: {sigma_x_mpa: 125}, expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.2233}}
      - given: {sigma_x_mpa: -150, hatch_load_case: other_dynamic}
        expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.69675}
      - given: {sigma_y_mpa: -40, tau_mpa: -60, field_yield_mpa: 235}
        expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.2504}
      - given: {sigma_x_mpa: -260, sigma_y_mpa: -130, tau_mpa: 0}
        expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.0645}
      - {given: {field_net_mm: 30, field_length_mm: 700}, expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.1618}}
      - {given: {stiffener_ends: sniped}, expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.1416}}
      - {given: {field_stiffener: none}, expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.1416}}
      - {given: {field_stiffener: u_type}, expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.0187}}
      - {given: {poisson_included: true}, expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.69153}}
      - {given: {poisson_included: true, sigma_y_mpa: 45}, expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.96509}}
      - given: {poisson_included: true, sigma_x_mpa: 10, sigma_y_mpa: 45}
        expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.80862}
      - {given: {stress_ratio_x: 0.3, stress_ratio_y: 0.3}, expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.69787}}
      - given: {stress_ratio_x: -0.5, stress_ratio_y: -0.5, field_net_mm: 5}
        expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.92435}
      - given: {stress_ratio_x: -1.2, stress_ratio_y: -1.2, field_net_mm: 3}
        expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.3476}
      - given: {stress_ratio_y: -0.5, field_length_mm: 800, field_net_mm: 5}
        expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 1.2757}
      - given: {stress_ratio_y: -1.2, field_length_mm: 800, field_net_mm: 3}
        expect: {hatch.plate_buckling: fail, hatch.plate_buckling.actual: 2.0949}
      - given: {field_edges: free_edge_most_stressed, stress_ratio_x: 0.5, sigma_y_mpa: 0, tau_mpa: 0, field_breadth_mm: 150}
        expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.60696}
      - given: {field_edges: free_edge_least_stressed, stress_ratio_x: 0.5, sigma_y_mpa: 0, tau_mpa: 0, field_breadth_mm: 150}
        expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.46597}
      - given: {field_edges: free_edge_least_stressed, stress_ratio_x: -0.5, sigma_y_mpa: 0, tau_mpa: 0, field_breadth_mm: 150}
        expect: {hatch.plate_buckling: pass, hatch.plate_buckling.actual: 0.15747}
      - {given: {field_edges: free_edge_most_stressed, tau_mpa: 0}, expect: {hatch.plate_buckling: refer}}
      - {given: {field_edges: free_edge_most_stressed, sigma_y_mpa: 0}, expect: {hatch.plate_buckling: refer}}
      - given: {field_edges: free_edge_most_stressed, sigma_y_mpa: 0, tau_mpa: 0, field_breadth_mm: 150, stress_ratio_x: -2}
        expect: {hatch.plate_buckling: refer}
      - {given: {cover_material: aluminium}, expect: {hatch.plate_buckling: refer}}
      - {given: {field_length_mm: 500}, expect: {hatch.plate_buckling: refer}}
      - {given: {tau_mpa: null}, expect: {hatch.plate_buckling: not_assessed}}
  - title: Stainless steel is less stiff
    subject: hatch_panels
    given: {cover_material: stainless_steel, field_net_mm: 6, field_breadth_mm: 600}
    expect: {reference_stress_mpa: 17.55}
