# Equipment number 220: 26, 22 or 20.5 mm, which break at 278, 280 and 349 kN.
subject: chains
examples:
  - given: {equipment_number: 220, cable_kind: wire, grade: 1, diameter_mm: 24}
    cases:
      - {given: {wire_breaking_load_kn: 278}, expect: {anchor_wire.strength: pass}}
      - {given: {wire_breaking_load_kn: 277}, expect: {anchor_wire.strength: fail}}
      - {given: {anchor_to_winch_m: 3, chain_tail_m: 3}, expect: {anchor_wire.chain_tail: pass}}
      - {given: {anchor_to_winch_m: 3, chain_tail_m: 2.9}, expect: {anchor_wire.chain_tail: fail}}
      - {editions: [prs-naval3-2008], given: {anchor_to_winch_m: 20}, expect: {anchor_wire.chain_tail.required: 4}}
      - editions: [bv-nr467b-2019, prs-naval3-2008]
        cases:
          - {given: {grade: 2}, expect: {anchor_wire.strength.required: 280}}
          - {given: {grade: 3}, expect: {anchor_wire.strength.required: 349}}
      - {editions: [kr-pt4-2024, nk-c27-pre2022], given: {grade: 3}, expect: {anchor_wire.strength.required: 278}}
      - editions: [kr-pt4-2024, bv-nr467b-2019, nk-c27-pre2022]
        cases:
          - {given: {anchor_to_winch_m: 20, wire_bend_radius_mm: 240}, expect: {anchor_wire.chain_tail.required: 12.5, anchor_wire.bend_radius: pass}}
          - {given: {wire_bend_radius_mm: 239}, expect: {anchor_wire.bend_radius: fail}}
      - editions: [bv-nr467b-2019, nk-c27-pre2022]
        cases:
          - {given: {rule_length_m: 39.9}, expect: {anchor_wire.permitted: pass}}
          - {given: {rule_length_m: 40}, expect: {anchor_wire.permitted: fail}}
