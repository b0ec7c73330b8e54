# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Stresses from models
    subject: model_stresses
    given: {rule_length_m: 180, ship_type: oil_tanker, yield_mpa: 315, stressed_part: girder, model_mesh: standard, model_condition: intact}
    cases:
      - {given: {equivalent_stress_mpa: 280.746}, expect: {model.equivalent_stress: pass, model.equivalent_stress.required: 281.309}}
      - {given: {equivalent_stress_mpa: 309.44}, expect: {model.equivalent_stress: fail}}
      - {given: {model_mesh: coarse}, expect: {master_stress_mpa: 246.145}}
      - {given: {model_condition: flooding}, expect: {master_stress_mpa: 289.583}}
      - {given: {stressed_part: collision_bulkhead}, expect: {master_stress_mpa: 236.3}}
      - {given: {stressed_part: wheelhouse_support}, expect: {master_stress_mpa: 268.522}}
      - {given: {stressed_part: wheelhouse_lock}, expect: {master_stress_mpa: 210.982}}
      - {given: {stressed_part: boat_davit_seat, tensile_mpa: 440}, expect: {master_stress_mpa: 97.7778}}
      - {given: {equivalent_stress_mpa: 275}, expect: {model.peak_stress: not_assessed}}
      - {given: {model_mesh: fine, element_stress_mpa: 376.2}, expect: {model.peak_stress: pass, model.peak_stress.required: 376.954}}
      - {given: {model_mesh: fine, element_stress_mpa: 414.65}, expect: {model.peak_stress: fail}}
      - {given: {model_mesh: fine, clear_of_welds: true, element_stress_mpa: 429.542}, expect: {model.peak_stress: pass, model.peak_stress.required: 430.403}}
      - {given: {model_mesh: fine, clear_of_welds: true, element_stress_mpa: 473.443}, expect: {model.peak_stress: fail}}
      - {given: {model_mesh: fine, whole_ship_model: true, model_shear_mpa: 50, model_normal_mpa: 280.746}, expect: {model.stress_components: pass,
          model.stress_components.required: 281.309}}
      - {given: {model_mesh: fine, whole_ship_model: true, model_shear_mpa: 50, model_normal_mpa: 309.44}, expect: {model.stress_components: fail}}
      - {expect: {model.kind: pass}}
      - {given: {model_mesh: beam}, expect: {model.kind: fail}}
      - {given: {ship_type: ro_ro}, expect: {model.kind: fail}}
      - {rows: {checklist: [{item: model.method, answer: true}]}, expect: {model.method: pass}}
      - {rows: {checklist: [{item: model.method, answer: false}]}, expect: {model.method: fail}}
  - title: Panels under supplied stresses
    subject: stressed_panels
    given: {rule_length_m: 180, ship_type: oil_tanker, yield_mpa: 315, stress_source: model, loaded_side_m: 0.8, other_side_m: 3.2, panel_compression_mpa: 150,
      edge_stress_ratio: 1, panel_shear_mpa: -50}
    cases:
      - {given: {panel_net_mm: 12.0386}, expect: {stressed_panel.buckling: pass, stressed_panel.buckling.required: 12.0146}}
      - {given: {panel_net_mm: 10.8131}, expect: {stressed_panel.buckling: fail}}
      - {given: {stress_source: beam_or_ship_model, edge_stress_ratio: -0.5, panel_net_mm: 7.35417}, expect: {stressed_panel.buckling: pass, stressed_panel.buckling.required: 7.33949}}
      - {given: {stress_source: beam_or_ship_model, edge_stress_ratio: -0.5, panel_net_mm: 6.60554}, expect: {stressed_panel.buckling: fail}}
      - {given: {edge_stress_ratio: -2, other_side_m: 0.25, panel_edge: bulb, stress_source: single_beam, panel_net_mm: 3.15518},
          expect: {stressed_panel.buckling: pass, stressed_panel.buckling.required: 3.14888}}
      - {given: {edge_stress_ratio: -2, other_side_m: 0.25, panel_edge: bulb, stress_source: single_beam, panel_net_mm: 2.83399},
          expect: {stressed_panel.buckling: fail}}
      - {given: {corrugation_part: first_flange, panel_net_mm: 12.7241}, expect: {stressed_panel.buckling: pass, stressed_panel.buckling.required: 12.6987}}
      - {given: {corrugation_part: first_flange, panel_net_mm: 11.4289}, expect: {stressed_panel.buckling: fail}}
      - {given: {corrugation_part: flange, corrugation_web_mm: 12, corrugation_ratio: 1, panel_net_mm: 16}, expect: {panel_euler_mpa: 413.144}}
      - {given: {panel_net_mm: 16, cross_compression_mpa: 20}, expect: {stressed_panel.biaxial: pass, stressed_panel.biaxial.actual: 0.657606}}
      - {given: {panel_net_mm: 16, cross_compression_mpa: 70}, expect: {stressed_panel.biaxial: fail, stressed_panel.biaxial.actual: 1.34664}}
