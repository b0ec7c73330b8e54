examples:
  - title: '280 + 258 + 22, without the funnel'
    subject: ships
    given: {ship_type: general_cargo, displacement_t: 4691, breadth_m: 13.6, freeboard_m: 1.7, house_height_m: 7.8, side_area_m2: 223, funnel_front_area_m2: 40, funnel_shielded_area_m2: 0, funnel_side_area_m2: 30}
    cases:
      - {expect: {equipment_number: 560, anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {rows: {chains: [{chain: port, cable_kind: wire}]}, expect: {anchor.total_mass: refer}}
  - title: 'Table 10.22.1 and its ends'
    subject: chains
    given: {grade: 2}
    cases:
      - {given: {equipment_number: 200, diameter_mm: 20}, expect: {chain.diameter: pass, chain.diameter.required: 20}}
      - {given: {equipment_number: 200, diameter_mm: 19.9}, expect: {chain.diameter: fail}}
      - {given: {equipment_number: 1670}, expect: {chain.diameter.required: 62}}
      - {given: {equipment_number: 1671}, expect: {chain.diameter: refer}}
      - {given: {equipment_number: 50}, expect: {chain.diameter: refer}}
