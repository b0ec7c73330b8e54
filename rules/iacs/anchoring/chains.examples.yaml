# Equipment number 420: 385 m of 36, 32 or 28 mm.
examples:
  - given: {equipment_number: 420}
    expect: {chain.length: not_assessed, chain.length.required: 385, chain.diameter: not_assessed}
    cases:
      - {rows: {chains: [{length_m: 192.5}, {length_m: 192.5}]}, expect: {chain.length: pass}}
      - {rows: {chains: [{length_m: 192.5}, {length_m: 192}]}, expect: {chain.length: fail}}
      - {rows: {chains: [{length_m: 400}, {length_m: null}]}, expect: {chain.length: not_assessed}}
      - {rows: {chains: [{length_m: 165}, {length_m: 165}, {length_m: 275, chain_use: spare}]}, expect: {chain.length: fail}}
      - {rows: {chains: [{length_m: 165}, {length_m: 165}, {length_m: 165}]}, expect: {chain.length: fail}}
      - {rows: {chains: [{length_m: 192.5}, {length_m: 192.5}, {length_m: 55}]}, expect: {chain.length: refer}}
      - {rows: {chains: [{length_m: 110}, {length_m: 110}, {length_m: 110}, {length_m: 110}]}, expect: {chain.length: fail}}
      - editions: [kr-pt4-2024, kr-pt10-2020, bv-nr467b-2019, prs-naval3-2008, nk-c27-pre2022, nk-c27-2022]
        rows: {chains: [{length_m: 288, cable_kind: wire}, {length_m: 288, cable_kind: wire}]}
        expect: {chain.length: fail, chain.length.required: 577.5, chain.diameter: none}
  - subject: chains
    given: {equipment_number: 420}
    cases:
      - {given: {grade: 1, diameter_mm: 36}, expect: {chain.diameter: pass}}
      - {given: {grade: 1, diameter_mm: 35.9}, expect: {chain.diameter: fail}}
      - {given: {grade: 2, diameter_mm: 30}, expect: {chain.diameter: fail, chain.diameter.required: 32}}
      - {given: {grade: 3, diameter_mm: 28}, expect: {chain.diameter: pass, chain.diameter.required: 28}}
      - {given: {diameter_mm: 50}, expect: {chain.diameter: not_assessed}}
      - {given: {grade: 1, diameter_mm: 50, cable_kind: studless}, expect: {chain.diameter: refer}}
      - {title: The table has no Grade 3 this small, given: {equipment_number: 100, grade: 3, diameter_mm: 20}, expect: {chain.diameter: refer}}
      - {given: {equipment_number: 100, grade: 2, diameter_mm: 16}, expect: {chain.diameter: pass}}
      - {given: {equipment_number: 100, diameter_mm: 16}, expect: {chain.diameter: not_assessed}}
