# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Either side of a band edge
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80}
    cases:
      - {given: {equipment_number: 204.6}, expect: {anchor.total_mass.required: 1140, chain.length.required: 302.5}}
      - {given: {equipment_number: 205}, expect: {anchor.total_mass.required: 1320, chain.length.required: 302.5}}
      - {given: {equipment_number: 205.4}, expect: {anchor.total_mass.required: 1320, chain.length.required: 302.5}}
      - {given: {equipment_number: 1569.6}, expect: {anchor.total_mass.required: 9180, chain.length.required: 550}}
      - {given: {equipment_number: 1570}, expect: {anchor.total_mass.required: 9780, chain.length.required: 550}}
      - {given: {equipment_number: 1570.4}, expect: {anchor.total_mass.required: 9780, chain.length.required: 550}}
      - {given: {equipment_number: 16000}, expect: {anchor.total_mass: refer, chain.length: refer}}
  - title: Diameter by grade
    subject: chains
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, diameter_mm: 20}
    cases:
      - {given: {equipment_number: 190, grade: 1}, expect: {chain.diameter.required: 24, chain.diameter: fail}}
      - {given: {equipment_number: 190, grade: 2}, expect: {chain.diameter.required: 20.5, chain.diameter: fail}}
      - {given: {equipment_number: 190, grade: 3}, expect: {chain.diameter: refer}}
      - {given: {equipment_number: 190}, expect: {chain.diameter: not_assessed}}
  - title: 'Equipment number from the particulars: funnel, rounding, a declared number, tugs'
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400}
    cases:
      - {given: {funnel_front_area_m2: 0, funnel_side_area_m2: 400}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 50, funnel_shielded_area_m2: 10, funnel_side_area_m2: 40}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 0, side_area_m2: 534}, expect: {anchor.total_mass.required: 3840, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 0, equipment_number: 300}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 0, equipment_number: 300, displacement_t: null}, expect: {anchor.total_mass.required: 1800, chain.length.required: 357.5, anchor.total_mass: refer}}
      - {given: {funnel_front_area_m2: 0, ship_type: tug, house_front_area_m2: 60}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 0, ship_type: tug}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
  - title: 'Each anchor, where the table gives 2100 kg'
    subject: anchors
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, equipment_number: 700}
    cases:
      - {given: {anchor_type: stockless, mass_kg: 2100}, expect: {anchor.mass: pass}}
      - {given: {anchor_type: stockless, mass_kg: 1952.9}, expect: {anchor.mass: fail}}
      - {given: {mass_kg: 1953}, expect: {anchor.mass: pass, anchor.mass.required: 1953}}
      - {given: {anchor_type: stock, mass_kg: 1680}, expect: {anchor.mass: pass}}
      - {given: {anchor_type: stock, mass_kg: 1562.3}, expect: {anchor.mass: fail}}
      - {given: {anchor_type: stock, mass_kg: 1679}, expect: {anchor.mass: fail}}
      - {given: {anchor_type: hhp, mass_kg: 1575}, expect: {anchor.mass: pass}}
      - {given: {anchor_type: hhp, mass_kg: 1464.65}, expect: {anchor.mass: fail}}
      - {given: {anchor_type: hhp, mass_kg: 1574}, expect: {anchor.mass: fail}}
      - {given: {anchor_type: shhp, mass_kg: 1050}, expect: {anchor.mass: pass}}
      - {given: {anchor_type: shhp, mass_kg: 976.4}, expect: {anchor.mass: fail}}
      - {given: {anchor_type: shhp, mass_kg: 1049}, expect: {anchor.mass: fail}}
      - {expect: {anchor.mass: not_assessed}}
  - title: Totals
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, equipment_number: 700}
    cases:
      - {expect: {anchor.total_mass: pass, anchor.count: pass, chain.length: pass}, rows: {anchors: [{anchor: a0, mass_kg: 2070}, {anchor: a1, mass_kg: 2130}], chains: [{chain: c0, length_m: 220}, {chain: c1, length_m: 220}]}}
      - {expect: {anchor.total_mass: fail, chain.length: fail}, rows: {anchors: [{anchor: a0, mass_kg: 2070}, {anchor: a1, mass_kg: 2129}], chains: [{chain: c0, length_m: 220}, {chain: c1, length_m: 219.9}]}}
      - {expect: {anchor.total_mass: not_assessed, chain.length: not_assessed}, rows: {anchors: [{anchor: a0, mass_kg: 4300}, {anchor: a1, mass_kg: null}], chains: [{chain: c0, length_m: 450}, {chain: c1, length_m: null}]}}
      - {expect: {anchor.count: fail}, rows: {anchors: [{anchor: a0, mass_kg: 4300}]}}
      - {expect: {anchor.total_mass: pass, anchor.total_mass.required: 3150}, rows: {anchors: [{anchor: a0, mass_kg: 1575, anchor_type: hhp}, {anchor: a1, mass_kg: 1575, anchor_type: hhp}]}}
      - {expect: {anchor.total_mass: fail}, rows: {anchors: [{anchor: a0, mass_kg: 2000}, {anchor: a1, mass_kg: 2000}, {anchor: a2, mass_kg: 2000}]}}
  - title: Restricted service and the smallest ships
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80}
    cases:
      - {given: {equipment_number: 700, navigation: coastal}, expect: {anchor.total_mass.required: 3840, chain.length.required: 440}}
      - {given: {equipment_number: 660, navigation: sheltered}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {equipment_number: 700, navigation: tropical}, expect: {anchor.total_mass.required: 4200, chain.length.required: 440}}
      - {given: {equipment_number: 30}, expect: {anchor.total_mass.required: 240, chain.length.required: 192.5}}
      - {given: {equipment_number: 29.9}, expect: {anchor.total_mass: refer}}
  - title: 'Gear for 50 mm Grade 2 chain, which breaks at 1370 kN'
    subject: windlasses
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, equipment_number: 1000, grade: 2, diameter_mm: 50, chain_stopper: separate}
    cases:
      - {expect: {chain_stopper.strength.required: 1096, chain_locker.bitter_end.required: 205.5, windlass.brake.required: 616.5}}
  - title: 'A declared 300, where the particulars give at least 547'
    subject: chains
    given: {ship_type: general_cargo, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, equipment_number: 300, grade: 2}
    cases:
      - {given: {diameter_mm: 26}, expect: {chain.diameter: refer, chain.diameter.required: 26}}
      - {given: {diameter_mm: 25}, expect: {chain.diameter: fail}}
