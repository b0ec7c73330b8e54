examples:
  - title: Restricted service III, gaskets and deflection
    subject: hatches
    given: {cover_type: single_skin, hatch_length_m: 6, hatch_breadth_m: 4}
    cases:
      - {given: {prs_service_mark: III, hatch_position: position_1}, expect: {hatch.coaming_height.required: 450}}
      - {given: {prs_service_mark: III, hatch_position: position_2}, expect: {hatch.coaming_height.required: 380}}
      - {expect: {hatch.gaskets_fitted: pass}}
      - {given: {cover_type: wooden}, expect: {hatch.gaskets_fitted: fail}}
      - {given: {wheel_loads: true}, expect: {hatch.wheel_loads: refer}}
      - {given: {cover_deflection_mm: 11.2}, rows: {hatch_stresses: [{stress_point: a}]}, expect: {hatch.deflection: pass}}
      - {given: {cover_deflection_mm: 11.3}, rows: {hatch_stresses: [{stress_point: a}]}, expect: {hatch.deflection: fail}}
      - {expect: {hatch.deflection: none}}
