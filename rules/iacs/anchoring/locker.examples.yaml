# 50 mm Grade 2 chain breaks at 1370 kN.
examples:
  - {expect: {windlass.recorded: not_assessed}}
  - subject: windlasses
    given: {grade: 2, diameter_mm: 50}
    expect: {windlass.recorded: none, chain_locker.release: not_assessed}
    cases:
      - {given: {bitter_end_strength_kn: 205.5}, expect: {chain_locker.bitter_end: pass}}
      - {given: {bitter_end_strength_kn: 205}, expect: {chain_locker.bitter_end: fail}}
      - {editions: [bv-nr467b-2019], given: {bitter_end_strength_kn: 800}, expect: {chain_locker.bitter_end: pass}}
      - editions: [kr-pt4-2024, prs-naval3-2008, nk-c27-pre2022]
        cases:
          - {given: {bitter_end_strength_kn: 411}, expect: {chain_locker.bitter_end_limit: pass}}
          - {given: {bitter_end_strength_kn: 412}, expect: {chain_locker.bitter_end_limit: fail}}
