subject: emergency_towing
clause: Guidance Pt 4 Ch 8 401.1(4)
applies: chafing_gear == "chain"
tables:
  towing_chafing_chains:
    clause: Guidance Pt 4 Table 4.8.1
    csv: |
      swl_kn,grade,diameter_mm
      1000,2,62
      1000,3,52
      2000,2,90
      2000,3,76
    by: [{key: swl_kn}, {key: grade}]
checks:
  chafing_chain.diameter:
    title: 'Diameter of the emergency towing chafing chain, of Grade 2 or 3'
    actual: chafing_chain_diameter_mm
    at_least: towing_chafing_chains.diameter_mm(towing_swl_kn, chafing_chain_grade)
    unit: mm
    fail_if: chafing_chain_grade == 1
  chafing_chain.breaking_load:
    title: Breaking load of the emergency towing chafing chain
    actual: chafing_chain_breaking_load_kn
    at_least: 2 * towing_swl_kn
    unit: kN
examples:
  - given: {chafing_gear: chain, towing_swl_kn: 1000, chafing_chain_grade: 3}
    cases:
      - given: {chafing_chain_diameter_mm: 52, chafing_chain_breaking_load_kn: 2000}
        expect: {chafing_chain.diameter: pass, chafing_chain.breaking_load: pass}
      - given: {chafing_chain_diameter_mm: 51, chafing_chain_breaking_load_kn: 1999}
        expect: {chafing_chain.diameter: fail, chafing_chain.breaking_load: fail}
      - {given: {towing_swl_kn: 2000, chafing_chain_grade: 2}, expect: {chafing_chain.diameter.required: 90}}
      - {given: {chafing_chain_grade: 1, chafing_chain_diameter_mm: 100}, expect: {chafing_chain.diameter: fail}}
      - {given: {towing_swl_kn: 1500, chafing_chain_diameter_mm: 76}, expect: {chafing_chain.diameter: refer}}
