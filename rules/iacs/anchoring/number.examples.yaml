examples:
  - title: A published worked calculation
    editions: [kr-pt4-2024, kr-pt10-2020, bv-nr467b-2019, prs-naval3-2008, nk-c27-pre2022, nk-c27-2022]  # beyond kr-pt10-2019
    given: {displacement_t: 18976.45, breadth_m: 22.86, freeboard_m: 4.2, house_height_m: 18, side_area_m2: 1299.62, funnel_front_area_m2: 0}
    expect: {table_anchor_mass_kg: 5610, chain.length.required: 577.5, grade_1_diameter_mm: 76, grade_2_diameter_mm: 66, grade_3_diameter_mm: 58}
    tolerance: 0.000005
    cases:
      - {editions: [bv-nr467b-2019, prs-naval3-2008, nk-c27-pre2022, nk-c27-2022], expect: {equipment_number: 1856.39}}
      - {title: 711 + 1015 + 130, editions: [kr-pt4-2024], expect: {equipment_number: 1856}}
  - title: 100 + 2 x 10 x 10 + 20, with a funnel that adds 2 x (30 - 10) + 4 where it counts
    given: {displacement_t: 1000, breadth_m: 10, freeboard_m: 2, house_height_m: 8, side_area_m2: 200,
      funnel_front_area_m2: 30, funnel_shielded_area_m2: 10, funnel_side_area_m2: 40}
    cases:
      - editions: [bv-nr467b-2019, prs-naval3-2008, nk-c27-pre2022]
        expect: {equipment_number: 320}
        cases: [{given: {funnel_front_area_m2: null}, expect: {equipment_number: 320}}]
      - editions: [kr-pt4-2024, nk-c27-2022]
        expect: {equipment_number: 364}
        cases:
          - {given: {funnel_front_area_m2: 0}, expect: {equipment_number: 320}}
          - {given: {funnel_front_area_m2: 0, funnel_shielded_area_m2: null, funnel_side_area_m2: null}, expect: {equipment_number: 320}}
          - {given: {funnel_front_area_m2: null}, expect: {equipment_number: null, anchor.total_mass: not_assessed}}
          - {given: {funnel_shielded_area_m2: null}, expect: {equipment_number: null}}
          - {given: {funnel_front_area_m2: null, equipment_number: 370}, expect: {equipment_number: 370, table_anchor_mass_kg: 1140}}
      - title: A tug, 100 + 2 x (2 x 10 + 45) + 20, and the funnel's side only
        given: {ship_type: tug, house_front_area_m2: 45}
        cases:
          - {editions: [nk-c27-pre2022], expect: {equipment_number: 250}}
          - {editions: [bv-nr467b-2019, prs-naval3-2008], expect: {equipment_number: 320}}
          - editions: [kr-pt4-2024, nk-c27-2022]
            expect: {equipment_number: 254, table_anchor_mass_kg: 780}
            cases:
              - {title: Houses at full breadth, given: {house_front_area_m2: null}, expect: {equipment_number: 324}}
              - {given: {house_front_area_m2: null, house_height_m: 0}, expect: {equipment_number: 164}}
      - {title: KR rounds 20.4 and 20.5, editions: [kr-pt4-2024], given: {funnel_front_area_m2: 0}, cases: [
          {given: {side_area_m2: 204}, expect: {equipment_number: 320, table_anchor_mass_kg: 900}},
          {given: {side_area_m2: 205}, expect: {equipment_number: 321, table_anchor_mass_kg: 1020}}]}
