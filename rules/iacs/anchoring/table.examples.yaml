examples:
  - title: Band edges
    cases:
      - {given: {equipment_number: 449.9}, expect: {table_anchor_mass_kg: 1290}}
      - {given: {equipment_number: 450.1}, expect: {table_anchor_mass_kg: 1440}}
      - {editions: [kr-pt4-2024, prs-naval3-2008, nk-c27-pre2022, nk-c27-2022], given: {equipment_number: 450}, expect: {table_anchor_mass_kg: 1290}}
      - {editions: [bv-nr467b-2019], given: {equipment_number: 450}, expect: {table_anchor_mass_kg: 1440}}
      - {given: {equipment_number: 16001}, expect: {anchor.total_mass: refer, chain.length: refer}}
      - editions: [kr-pt4-2024, nk-c27-pre2022, nk-c27-2022]
        given: {equipment_number: 16000}
        expect: {table_anchor_mass_kg: 46000, table_chain_length_m: 770, grade_3_diameter_mm: 162, grade_2_diameter_mm: null}
      - {editions: [nk-c27-pre2022, nk-c27-2022], given: {equipment_number: 50}, expect: {anchor.total_mass: refer}}
      - {editions: [kr-pt4-2024], given: {equipment_number: 20}, expect: {table_anchor_mass_kg: 180}}
  - title: A low declared number gives no pass, even where the computed one, at least 330, lacks an input
    given: {displacement_t: 1000, breadth_m: 10, freeboard_m: 2, house_height_m: 8, side_area_m2: 300, funnel_front_area_m2: 0, equipment_number: 200}
    rows: {anchors: [{mass_kg: 570}, {mass_kg: 570}]}
    expect: {equipment_number: 330, anchor.total_mass: fail}
    cases:
      - {given: {side_area_m2: null}, expect: {anchor.total_mass: refer}}
      - {given: {breadth_m: null}, expect: {anchor.total_mass: pass}}
