subject: tweendeck_covers
examples:
  - title: A deep tank's cover
    given: {ship_type: general_cargo, tank_below: true, securing_spacing_mm: 600}
    cases:
      - {expect: {hatch.tweendeck_cleat_spacing: pass, hatch.tweendeck_cleat_spacing.required: 600}}
      - {given: {securing_spacing_mm: 601}, expect: {hatch.tweendeck_cleat_spacing: fail}}
      - {given: {securing_spacing_mm: null}, expect: {hatch.tweendeck_cleat_spacing: not_assessed}}
      - {given: {tank_below: null}, expect: {hatch.tweendeck_cleat_spacing: not_assessed}}
      - {given: {tank_below: false}, expect: {hatch.tweendeck_cleat_spacing: none}}
      - {given: {ship_type: ore_carrier}, expect: {hatch.tweendeck_cleat_spacing: refer}}
