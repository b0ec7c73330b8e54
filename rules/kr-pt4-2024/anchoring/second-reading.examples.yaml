# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Either side of a band edge
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80}
    cases:
      - {given: {equipment_number: 204.6}, expect: {anchor.total_mass.required: 1140, chain.length.required: 302.5}}
      - {given: {equipment_number: 205}, expect: {anchor.total_mass.required: 1140, chain.length.required: 302.5}}
      - {given: {equipment_number: 205.4}, expect: {anchor.total_mass.required: 1320, chain.length.required: 302.5}}
      - {given: {equipment_number: 1569.6}, expect: {anchor.total_mass.required: 9180, chain.length.required: 550}}
      - {given: {equipment_number: 1570}, expect: {anchor.total_mass.required: 9180, chain.length.required: 550}}
      - {given: {equipment_number: 1570.4}, expect: {anchor.total_mass.required: 9780, chain.length.required: 550}}
      - {given: {equipment_number: 16000.4}, expect: {anchor.total_mass: refer, chain.length: refer}}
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
      - {given: {funnel_front_area_m2: 50, funnel_shielded_area_m2: 10, funnel_side_area_m2: 40}, expect: {anchor.total_mass.required: 4200, chain.length.required: 440}}
      - {expect: {anchor.total_mass: not_assessed}}
      - {given: {funnel_front_area_m2: 0, side_area_m2: 534}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 0, equipment_number: 300}, expect: {anchor.total_mass.required: 3480, chain.length.required: 440}}
      - {given: {funnel_front_area_m2: 0, equipment_number: 300, displacement_t: null}, expect: {anchor.total_mass.required: 1800, chain.length.required: 357.5, anchor.total_mass: refer}}
      - {given: {funnel_front_area_m2: 0, ship_type: tug, house_front_area_m2: 60}, expect: {anchor.total_mass.required: 2580, chain.length.required: 385}}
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
      - {given: {anchor_type: shhp, mass_kg: 1050}, expect: {anchor.mass: pass}}
      - {given: {anchor_type: shhp, mass_kg: 976.4}, expect: {anchor.mass: fail}}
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
  - title: No relief for coastal service
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80}
    cases:
      - {given: {equipment_number: 700, navigation: coastal}, expect: {anchor.total_mass.required: 4200, chain.length.required: 440}}
  - title: Deep water
    subject: ships
    given: {deep_water_anchoring: true, ship_type: oil_tanker}
    cases:
      - {given: {rule_length_m: 135, equipment_number: 2000}, expect: {deep_water.total_mass.required: 28300, deep_water.chain_length.required: 1017.5}}
      - {given: {rule_length_m: 250, equipment_number: 4500}, expect: {deep_water.total_mass.required: 44000, deep_water.chain_length.required: 962.5}}
      - {given: {rule_length_m: 350, equipment_number: 8000}, expect: {deep_water.total_mass.required: 56000, deep_water.chain_length.required: 797.5}}
  - title: 'Seats under 50 mm Grade 2 chain, which breaks at 1370 kN'
    subject: windlass_seats
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, equipment_number: 1000, grade: 2, diameter_mm: 50}
    cases:
      - {given: {seat_carries: stopper}, expect: {windlass_seat.design_load.required: 1096}}
      - {given: {seat_carries: windlass}, expect: {windlass_seat.design_load.required: 1096}}
      - {given: {seat_carries: windlass_behind_stopper}, expect: {windlass_seat.design_load.required: 616.5}}
  - title: 'Gear for 50 mm Grade 2 chain, which breaks at 1370 kN'
    subject: windlasses
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, equipment_number: 1000, grade: 2, diameter_mm: 50, chain_stopper: separate}
    cases:
      - {expect: {chain_stopper.strength.required: 1096, chain_locker.bitter_end.required: 205.5, chain_locker.bitter_end_limit.required: 411}}
  - title: 'Wear counts from the required 50 mm, though 54 mm is fitted'
    subject: chain_gaugings
    given: {equipment_number: 1000, ship_type: general_cargo, grade: 2, diameter_mm: 54}
    cases:
      - {given: {min_diameter_mm: 43, cross_diameter_mm: 45}, expect: {chain.wear: fail}}
      - {given: {min_diameter_mm: 43, cross_diameter_mm: 45.1}, expect: {chain.wear: pass}}
      - {given: {min_diameter_mm: 43, cross_diameter_mm: 44.9}, expect: {chain.wear: fail}}
      - {given: {min_diameter_mm: 64, cross_diameter_mm: 64.8}, expect: {chain.wear: pass}}
      - {given: {min_diameter_mm: 64, cross_diameter_mm: 64.9}, expect: {chain.wear: not_assessed}}
      - {given: {min_diameter_mm: 50, cross_diameter_mm: null}, expect: {chain.wear: not_assessed}}
      - {given: {min_diameter_mm: 50, cross_diameter_mm: 50, grade: null}, expect: {chain.wear: not_assessed}}
      - {given: {min_diameter_mm: 46, cross_diameter_mm: 46, grade: 1}, expect: {chain.wear: fail}}
  - title: Proof load of anchors
    subject: anchor_tests
    cases:
      - {given: {mass_kg: 1025, anchor_type: stockless}, expect: {anchor.proof_load.required: 203.5}}
      - {given: {mass_kg: 750, anchor_type: hhp}, expect: {anchor.proof_load.required: 199}}
      - {given: {mass_kg: 550, anchor_type: shhp}, expect: {anchor.proof_load.required: 216}}
      - {given: {mass_kg: 1000, anchor_type: stock}, expect: {anchor.proof_load.required: 199}}
  - title: 'Test loads of chain, listed and between sizes'
    subject: chain_tests
    cases:
      - {given: {grade: 2, diameter_mm: 22}, expect: {chain.breaking_load.required: 280, chain.proof_load.required: 200}}
      - {given: {grade: 3, diameter_mm: 21}, expect: {chain.breaking_load.required: 365.9838, chain.proof_load.required: 256.2446}}
  - title: A tug whose houses could give any number from 377 to 587
    subject: ships
    given: {ship_type: tug, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400, funnel_front_area_m2: 0}
    cases:
      - {expect: {anchor.total_mass: pass, chain.length: pass}, rows: {anchors: [{anchor: a, mass_kg: 1740}, {anchor: b, mass_kg: 1740}], chains: [{chain: a, length_m: 220}, {chain: b, length_m: 220}]}}
      - {expect: {anchor.total_mass: not_assessed, chain.length: not_assessed}, rows: {anchors: [{anchor: a, mass_kg: 1739}, {anchor: b, mass_kg: 1739}], chains: [{chain: a, length_m: 219}, {chain: b, length_m: 219}]}}
      - {expect: {anchor.total_mass: not_assessed, chain.length: not_assessed}, rows: {anchors: [{anchor: a, mass_kg: 1140}, {anchor: b, mass_kg: 1140}], chains: [{chain: a, length_m: 192.5}, {chain: b, length_m: 192.5}]}}
      - {expect: {anchor.total_mass: fail, chain.length: fail}, rows: {anchors: [{anchor: a, mass_kg: 1139}, {anchor: b, mass_kg: 1139}], chains: [{chain: a, length_m: 192}, {chain: b, length_m: 192}]}}
      - {given: {equipment_number: 420}, expect: {anchor.total_mass.required: 2580}}
  - title: 'Her chain, which needs 30 to 36 mm'
    subject: chains
    given: {ship_type: tug, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400, funnel_front_area_m2: 0, grade: 2}
    cases:
      - {given: {diameter_mm: 36}, expect: {chain.diameter: pass}}
      - {given: {diameter_mm: 30}, expect: {chain.diameter: not_assessed}}
      - {given: {diameter_mm: 29}, expect: {chain.diameter: fail}}
  - title: 'Her anchors, which need 1140 to 1740 kg'
    subject: anchors
    given: {ship_type: tug, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400, funnel_front_area_m2: 0}
    cases:
      - {given: {mass_kg: 1900}, expect: {anchor.mass: pass, anchor.excess_mass: refer}}
      - {given: {mass_kg: 1618.2}, expect: {anchor.mass: pass, anchor.excess_mass: not_assessed}}
      - {given: {mass_kg: 1060.2}, expect: {anchor.mass: not_assessed, anchor.excess_mass: pass}}
      - {given: {mass_kg: 1060}, expect: {anchor.mass: fail, anchor.excess_mass: pass}}
  - title: 'Her chain, worn'
    subject: chain_gaugings
    given: {ship_type: tug, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400, funnel_front_area_m2: 0, grade: 2}
    cases:
      - {given: {min_diameter_mm: 31.7, cross_diameter_mm: 31.7}, expect: {chain.wear: pass}}
      - {given: {min_diameter_mm: 31.68, cross_diameter_mm: 31.68}, expect: {chain.wear: not_assessed}}
      - {given: {min_diameter_mm: 26.4, cross_diameter_mm: 26.4}, expect: {chain.wear: fail}}
  - title: A slip in one reading does not hide the wear
    subject: chain_gaugings
    given: {equipment_number: 1000, grade: 2}
    cases:
      - {given: {min_diameter_mm: 43, cross_diameter_mm: 84}, expect: {chain.wear: refer}}
      - {given: {min_diameter_mm: 20, cross_diameter_mm: 50}, expect: {chain.wear: fail}}
  - title: 'A declared 300, where the particulars give at least 547'
    subject: chains
    given: {ship_type: general_cargo, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, equipment_number: 300, grade: 2}
    cases:
      - {given: {diameter_mm: 26}, expect: {chain.diameter: refer, chain.diameter.required: 26}}
      - {given: {diameter_mm: 25}, expect: {chain.diameter: fail}}
