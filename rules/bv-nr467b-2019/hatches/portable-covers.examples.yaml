examples:
  - title: Cloth
    subject: portable_covers
    given: {ship_type: general_cargo, tarpaulin_fibre: vegetable}
    cases:
      - {given: {tarpaulin_proofing: chemical}, expect: {hatch.tarpaulin_mass.required: 600}}
      - {given: {tarpaulin_proofing: black_oil}, expect: {hatch.tarpaulin_mass.required: 550}}
