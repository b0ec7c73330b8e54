examples:
  - title: 'For a 20 mm rope of 200 kN'
    subject: mooring_fittings
    given: {fitting_kind: bollard, fitting_use: mooring, served_rope_kind: steel_wire, served_rope_diameter_mm: 20, served_rope_breaking_load_kn: 200}
    cases:
      - {given: {bollard_diameter_mm: 200}, expect: {mooring_fitting.bollard_diameter: pass, mooring_fitting.bollard_diameter.required: 200}}
      - {given: {bollard_diameter_mm: 199.9}, expect: {mooring_fitting.bollard_diameter: fail}}
      - {given: {served_rope_kind: synthetic_fibre}, expect: {mooring_fitting.bollard_diameter.required: 110}}
      - {given: {served_rope_kind: natural_fibre}, expect: {mooring_fitting.bollard_diameter.required: 62.8319}}
      - {given: {bollard_spacing_mm: 500}, expect: {mooring_fitting.bollard_spacing: pass, mooring_fitting.bollard_spacing.required: 500}}
      - {given: {bollard_spacing_mm: 499.9}, expect: {mooring_fitting.bollard_spacing: refer}}
      - {given: {bollard_spacing_mm: 49}, expect: {mooring_fitting.bollard_spacing: fail}}
      - {given: {served_rope_kind: natural_fibre, bollard_spacing_mm: 188.5}, expect: {mooring_fitting.bollard_spacing: pass, mooring_fitting.bollard_spacing.required: 188.4956}}
      - {given: {served_rope_kind: natural_fibre, bollard_spacing_mm: 188.4}, expect: {mooring_fitting.bollard_spacing: fail}}
      - {given: {analysed_load_kn: 200}, expect: {mooring_fitting.design_load: pass, mooring_fitting.design_load.required: 200}}
      - {given: {analysed_load_kn: 199.9}, expect: {mooring_fitting.design_load: fail}}
      - {given: {fitting_kind: rope_stopper, stopper_breaking_load_kn: 30}, expect: {mooring_fitting.stopper_strength: pass, mooring_fitting.stopper_strength.required: 30}}
      - {given: {fitting_kind: rope_stopper, stopper_breaking_load_kn: 29.9}, expect: {mooring_fitting.stopper_strength: fail}}
      - {given: {fitting_kind: winch, hauling_force_kn: 43.9}, expect: {mooring_fitting.winch_pull: fail}}
      - {given: {fitting_kind: winch, hauling_force_kn: 44}, expect: {mooring_fitting.winch_pull: pass}}
      - {given: {fitting_kind: winch, hauling_force_kn: 66}, expect: {mooring_fitting.winch_pull: pass}}
      - {given: {fitting_kind: winch, hauling_force_kn: 66.1}, expect: {mooring_fitting.winch_pull: fail}}
      - {given: {fitting_use: other_towing, bollard_material: steel}, expect: {mooring_fitting.bollard_material: pass}}
      - {given: {fitting_use: other_towing, bollard_material: aluminium}, expect: {mooring_fitting.bollard_material: fail}}
      - {expect: {mooring_fitting.support_recorded: not_assessed}}
  - title: 'Yield is capped at 0.7 of tensile'
    subject: mooring_fitting_members
    given: {fitting_kind: bollard, fitting_use: mooring, served_rope_kind: steel_wire, served_rope_diameter_mm: 20, served_rope_breaking_load_kn: 200, analysed_load_kn: 200, member_yield_mpa: 235, member_tensile_mpa: 400, analysis_method: finite_element}
    cases:
      - {given: {von_mises_stress_mpa: 223.2}, expect: {mooring_fitting.equivalent_stress: pass, mooring_fitting.equivalent_stress.required: 223.25}}
      - {given: {von_mises_stress_mpa: 223.3}, expect: {mooring_fitting.equivalent_stress: fail}}
      - {given: {member_yield_mpa: 355, member_tensile_mpa: 490}, expect: {mooring_fitting.equivalent_stress.required: 325.85}}
      - {given: {analysis_method: beam, normal_stress_mpa: 150, shear_stress_mpa: 100}, expect: {mooring_fitting.equivalent_stress: fail, mooring_fitting.equivalent_stress.actual: 229.1288}}
