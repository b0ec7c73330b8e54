examples:
  - title: A small tug with one anchor
    given: {equipment_number: 220, ship_type: tug, single_anchor: true, rule_length_m: 44}
    rows: {anchors: [{mass_kg: 660}], chains: [{length_m: 165}]}
    expect: {anchor.count: pass, anchor.total_mass: pass, chain.length: pass, chain.length.required: 151.25}
    cases:
      - {given: {rule_length_m: 45}, expect: {anchor.count: fail}}
      - {given: {ship_type: general_cargo}, expect: {anchor.count: fail}}
  - {title: KR gives no reduction for the service area, given: {equipment_number: 420, navigation: sheltered}, expect: {table_anchor_mass_kg: 1290}}
  - title: Wire in place of chain
    subject: chains
    given: {equipment_number: 220, cable_kind: wire, rule_length_m: 89}
    expect: {anchor.total_mass.required: 1650, anchor_wire.permitted: fail}
    cases:
      - {given: {wire_purpose: emergency_only}, expect: {anchor_wire.permitted: pass}}
      - {given: {wire_purpose: emergency_only, rule_length_m: 90}, expect: {anchor_wire.permitted: fail}}
      - {given: {wire_purpose: positioning, rule_length_m: 150}, expect: {anchor_wire.permitted: none}}
      - {given: {wire_purpose: special_design, grade: 3}, expect: {anchor_wire.permitted: refer, anchor_wire.strength.required: 349}}
  - title: Wear of 54 mm chain where the rule asks for 50 mm
    subject: chain_gaugings
    given: {equipment_number: 1000, grade: 2, diameter_mm: 54, min_diameter_mm: 43.5}
    cases:
      - {given: {cross_diameter_mm: 44.6}, expect: {chain.wear: pass}}
      - {given: {cross_diameter_mm: 44.5}, expect: {chain.wear: fail, chain.wear.required: 44}}
      - {given: {cross_diameter_mm: 44.4}, expect: {chain.wear: fail}}
      - {given: {cross_diameter_mm: null}, expect: {chain.wear: not_assessed}}
      - {given: {cross_diameter_mm: 54, grade: null}, expect: {chain.wear: not_assessed}}
      - {given: {cross_diameter_mm: 54, cable_kind: studless}, expect: {chain.wear: refer}}
