subject: chains
examples:
  - rows: {anchors: [{anchor_type: hhp}]}
    cases:
      - {given: {grade: 1}, expect: {chain.grade: fail}}
      - {given: {grade: 2}, expect: {chain.grade: pass}}
      - {editions: [kr-pt4-2024, nk-c27-pre2022], given: {grade: 1, grade_2_bar: true}, expect: {chain.grade: pass}}
      - {editions: [bv-nr467b-2019], given: {grade: 1, grade_2_bar: true}, expect: {chain.grade: fail}}
  - {given: {grade: 1}, rows: {anchors: [{anchor_type: stockless}]}, expect: {chain.grade: none}}
