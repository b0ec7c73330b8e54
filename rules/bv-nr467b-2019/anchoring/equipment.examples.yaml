examples:
  - title: One line higher for a coastal area, two for a sheltered one
    cases:
      - {given: {equipment_number: 450, navigation: coastal}, expect: {table_anchor_mass_kg: 1290, grade_2_diameter_mm: 32}}
      - {given: {equipment_number: 499, navigation: sheltered}, expect: {table_anchor_mass_kg: 1140, table_chain_length_m: 385}}
      - {given: {equipment_number: 450, navigation: tropical}, expect: {table_anchor_mass_kg: 1440}}
      - {given: {equipment_number: 80, navigation: sheltered}, expect: {table_anchor_mass_kg: 180}}
      - {given: {equipment_number: 60, navigation: coastal}, expect: {table_anchor_mass_kg: 180}}
      - {given: {equipment_number: 16000, navigation: coastal}, expect: {anchor.total_mass: refer}}
  - {given: {equipment_number: 30}, expect: {table_anchor_mass_kg: 120, table_chain_length_m: 192.5, grade_2_diameter_mm: 11}}
  - {given: {equipment_number: 29.9}, expect: {anchor.total_mass: refer}}
  - subject: anchors
    given: {equipment_number: 420}
    cases:
      - {given: {anchor_type: hhp, mass_kg: 967.5}, expect: {anchor.mass: pass}}
      - {given: {anchor_type: hhp, mass_kg: 967}, expect: {anchor.mass: fail}}
      - {given: {anchor_type: shhp, mass_kg: 1501}, expect: {anchor.mass.required: 645, anchor.shhp_mass: refer}}
  - subject: chains
    given: {cable_kind: studless}
    cases:
      - {given: {equipment_number: 89}, expect: {chain.studless: pass}}
      - {given: {equipment_number: 90}, expect: {chain.studless: fail}}
