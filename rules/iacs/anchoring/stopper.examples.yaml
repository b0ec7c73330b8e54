# 50 mm Grade 2 chain breaks at 1370 kN.
subject: windlasses
examples:
  - given: {grade: 2, diameter_mm: 50, chain_stopper: separate}
    cases:
      - {given: {stopper_strength_kn: 1096}, expect: {chain_stopper.strength: pass, chain_stopper.fitted: pass}}
      - {given: {stopper_strength_kn: 1095}, expect: {chain_stopper.strength: fail}}
      - {editions: [prs-naval3-2008], given: {chain_stopper: no_stopper}, expect: {chain_stopper.fitted: fail}}
      - {editions: [kr-pt4-2024, bv-nr467b-2019], given: {chain_stopper: no_stopper}, expect: {chain_stopper.fitted: refer, chain_stopper.strength: none}}
