subject: anchor_tests
examples:
  - given: {mass_kg: 1000}
    cases:
      - {given: {head_mass_kg: 600}, expect: {anchor.head_mass: pass, anchor.stock_mass: none}}
      - {given: {head_mass_kg: 599}, expect: {anchor.head_mass: fail}}
      - {given: {anchor_type: stock, stock_mass_kg: 250}, expect: {anchor.stock_mass: pass, anchor.head_mass: none}}
      - {given: {anchor_type: stock, stock_mass_kg: 249}, expect: {anchor.stock_mass: fail}}
