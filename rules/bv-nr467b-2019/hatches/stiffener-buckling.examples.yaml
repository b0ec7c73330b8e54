examples:
  - title: Lateral and torsional buckling
    subject: hatch_panels
    given: {ship_type: general_cargo, hatch_load_case: vertical_weather, field_length_mm: 3000, field_breadth_mm: 600,
      field_net_mm: 8, field_yield_mpa: 315, field_edges: supported, field_stiffener: angle, stiffener_ends: constrained,
      sigma_x_mpa: 100, sigma_y_mpa: 20, tau_mpa: 25, field_pressure_kpa: 34.3, stiffener_runs: longitudinal,
      along_girder: false, web_height_mm: 125, web_net_mm: 6, flange_breadth_mm: 75, flange_net_mm: 8}
    cases:
      - {expect: {hatch.lateral_buckling: refer, hatch.lateral_buckling.actual: 1.0075}}
      - {given: {field_pressure_kpa: 75}, expect: {hatch.lateral_buckling: fail, hatch.lateral_buckling.actual: 1.5245}}
      - {given: {field_pressure_kpa: 110}, expect: {hatch.lateral_buckling: fail, hatch.lateral_buckling.actual: 1.969}}
      - {given: {sigma_x_mpa: 30, along_girder: true}, expect: {hatch.lateral_buckling: pass, hatch.lateral_buckling.actual: 0.86311}}
      - given: {stiffener_ends: sniped, stress_ratio_y: -0.5}
        expect: {hatch.lateral_buckling: fail, hatch.lateral_buckling.actual: 2.0252}
      - {given: {field_stiffener: u_type, tau_mpa: 90}, expect: {hatch.lateral_buckling: pass, hatch.lateral_buckling.actual: 0.94789}}
      - given: {field_length_mm: 1000, tau_mpa: 110, field_yield_mpa: 235}
        expect: {hatch.lateral_buckling: pass, hatch.lateral_buckling.actual: 0.67033}
      - given: {stiffener_runs: transverse, fields_spanned: 1, crossing_area_mm2: 0, stiffener_ends: simple, along_girder: true}
        expect: {hatch.lateral_buckling: pass, hatch.lateral_buckling.actual: 0.70124}
      - given: {stiffener_runs: transverse, fields_spanned: 5, crossing_area_mm2: 900, field_length_mm: 1200, tau_mpa: 70}
        expect: {hatch.lateral_buckling: fail, hatch.lateral_buckling.actual: 1.4451}
      - {expect: {hatch.stiffener_support: pass, hatch.stiffener_support.actual: 2.7996, hatch.stiffener_support.required: 1.2078}}
      - {expect: {hatch.stiffener_inertia: pass, hatch.stiffener_inertia.actual: 1106.9}}
      - {given: {field_stiffener: flat_bar, web_height_mm: 30}, expect: {hatch.stiffener_support: fail, hatch.lateral_buckling: none}}
      - given: {field_stiffener: flat_bar, web_height_mm: 20, field_net_mm: 40, field_length_mm: 600}
        expect: {hatch.stiffener_inertia: fail, hatch.stiffener_inertia.actual: 80.076}
      - {expect: {hatch.torsional_buckling: pass, hatch.torsional_buckling.actual: 0.45459}}
      - {given: {sigma_x_mpa: 190}, expect: {hatch.torsional_buckling: pass, hatch.torsional_buckling.actual: 0.86372}}
      - {given: {sigma_x_mpa: 230}, expect: {hatch.torsional_buckling: refer, hatch.torsional_buckling.actual: 1.0456}}
      - {given: {sigma_x_mpa: 245}, expect: {hatch.torsional_buckling: fail, hatch.torsional_buckling.actual: 1.1137}}
      - given: {field_stiffener: tee, field_length_mm: 600, flange_breadth_mm: 200}
        expect: {hatch.torsional_buckling: pass, hatch.torsional_buckling.actual: 0.39683}
      - {given: {field_stiffener: tee}, expect: {hatch.torsional_buckling: pass, hatch.torsional_buckling.actual: 0.48258}}
      - {given: {field_stiffener: flat_bar}, expect: {hatch.torsional_buckling: pass, hatch.torsional_buckling.actual: 0.69697}}
      - given: {stiffener_runs: transverse, fields_spanned: 1, crossing_area_mm2: 0}
        expect: {hatch.torsional_buckling: pass, hatch.torsional_buckling.actual: 0.080833}
      - {given: {field_stiffener: u_type}, expect: {hatch.torsional_buckling: none}}
  - title: A stocky stiffener loses nothing to twisting, on either reading
    subject: hatch_panels
    given: {twist_slenderness: 0.15, lenient_slenderness: 0.1}
    expect: {kappa_twist: 1, lenient_kappa: 1}
