examples:
  - {given: {equipment_number: 70.4}, expect: {table_anchor_mass_kg: 240}}
  - {given: {equipment_number: 49.5}, expect: {table_anchor_mass_kg: 180}}
  - {given: {equipment_number: 10}, expect: {table_anchor_mass_kg: 35, chain.length: refer}}
  - {given: {equipment_number: 9}, expect: {anchor.total_mass: refer}}
  - {title: The misprinted 600 kg, given: {equipment_number: 2000}, expect: {table_anchor_mass_kg: 6000}}
  - {given: {equipment_number: 3400}, expect: {table_anchor_mass_kg: 9900}}
  - {given: {equipment_number: 3401}, expect: {anchor.total_mass: refer}}
  - {given: {equipment_number: 60, twin_propulsion: true}, expect: {table_anchor_mass_kg: 135}}
  - given: {equipment_number: 420}
    cases:
      - {given: {twin_propulsion: true}, expect: {table_anchor_mass_kg: 1140, grade_2_diameter_mm: 30}}
      - {title: '525', given: {no_propulsion: true}, expect: {table_anchor_mass_kg: 1590}}
      - {given: {prs_service_mark: I, navigation: coastal}, expect: {table_anchor_mass_kg: 1290}}
      - {title: '357', given: {prs_service_mark: II}, expect: {table_anchor_mass_kg: 1020}}
      - {title: '315', given: {prs_service_mark: III}, expect: {table_anchor_mass_kg: 900}}
      - {given: {prs_service_mark: III, twin_propulsion: true}, expect: {table_anchor_mass_kg: 780}}
      - given: {single_anchor: true}
        rows: {anchors: [{mass_kg: 1612.5}], chains: [{grade: 2, diameter_mm: 32, length_m: 220}]}
        expect: {anchor.count: pass, anchor.total_mass: pass, anchor.total_mass.required: 1612.5, chain.diameter: refer, chain.length: refer}
      - subject: anchors
        cases:
          - {given: {mass_kg: 1264.2}, expect: {anchor.mass: pass}}
          - {given: {mass_kg: 1264.1}, expect: {anchor.mass: fail}}
          - {given: {mass_kg: 1316}, expect: {anchor.excess_mass: refer}}
          - {given: {anchor_type: hhp}, expect: {anchor.mass.required: 948.15}}
          - {given: {anchor_type: shhp}, expect: {anchor.mass.required: 645}}
          - {given: {anchor_type: stock, mass_kg: 1032}, expect: {anchor.mass: fail}}
          - {given: {anchor_type: stock, mass_kg: 1032, stock_mass_kg: 258}, expect: {anchor.mass: pass}}
          - {given: {anchor_use: stern, mass_kg: 1290}, expect: {anchor.stern_mass: pass}}
          - {given: {anchor_use: stern, mass_kg: 1289}, expect: {anchor.stern_mass: refer}}
          - {given: {anchor_use: stream, mass_kg: 400}, expect: {anchor.stream_mass: refer}}
  - subject: anchors
    given: {equipment_number: 100, anchor_use: stream}
    cases:
      - {given: {mass_kg: 100}, expect: {anchor.stream_mass: pass}}
      - {given: {mass_kg: 99}, expect: {anchor.stream_mass: fail}}
  - subject: chains
    cases:
      - {given: {equipment_number: 90, cable_kind: studless}, expect: {chain.studless: pass}}
      - {given: {equipment_number: 91, cable_kind: studless}, expect: {chain.studless: fail}}
      - {given: {equipment_number: 25, cable_kind: wire, wire_breaking_load_kn: 44}, expect: {chain.smallest_strength: pass}}
      - {given: {equipment_number: 25, cable_kind: wire, wire_breaking_load_kn: 43}, expect: {chain.smallest_strength: fail}}
      - given: {equipment_number: 100, chain_use: stream, cable_kind: wire}
        cases:
          - {given: {length_m: 85, wire_breaking_load_kn: 81}, expect: {chain.stream_length: pass, chain.stream_strength: pass}}
          - {given: {length_m: 84, wire_breaking_load_kn: 80}, expect: {chain.stream_length: fail, chain.stream_strength: fail}}
          - {given: {equipment_number: 18, wire_breaking_load_kn: 40}, expect: {chain.stream_strength: refer}}
