examples:
  - title: Heated steel. At 200 degrees C it keeps 0.89 of its yield stress and 0.93 of its stiffness
    subject: hot_steels
    given: {ambient_yield_mpa: 315, working_temperature_c: 200}
    cases:
      - {given: {hot_design_yield_mpa: 280.35, hot_design_young_mpa: 191580}, expect: {steel.hot_yield: pass, steel.hot_stiffness: pass}}
      - {given: {hot_design_yield_mpa: 281, hot_design_young_mpa: 191600}, expect: {steel.hot_yield: fail, steel.hot_stiffness: fail}}
      - {given: {working_temperature_c: 89}, expect: {steel.hot_yield.required: 315, steel.hot_stiffness.required: 206000}}
      - {given: {working_temperature_c: 90}, expect: {steel.hot_yield.required: 306.34, steel.hot_stiffness.required: 202910}}
      - {given: {working_temperature_c: 301, hot_design_yield_mpa: 100, hot_design_young_mpa: 150000}, expect: {steel.hot_yield: refer, steel.hot_stiffness: refer}}
  - title: Steel of 390 N/mm2, with and without verification to NI 611
    subject: section_plates
    given: {yield_mpa: 390}
    cases:
      - {expect: {material_factor: 0.68}}
      - {given: {spectral_fatigue_verified: true}, expect: {material_factor: 0.66}}
      - {given: {spectral_fatigue_verified: true, yield_mpa: 355}, expect: {material_factor: 0.72}}
