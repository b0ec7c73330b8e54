examples:
  - title: 100 + 2 x (10 x 10 + 30 - 10) + (200 + 40) / 10
    given: {displacement_t: 1000, breadth_m: 10, freeboard_m: 2, house_height_m: 8, side_area_m2: 200,
      funnel_front_area_m2: 30, funnel_shielded_area_m2: 10, funnel_side_area_m2: 40}
    expect: {equipment_number: 364, table_anchor_mass_kg: 1140}
    cases:
      - {given: {funnel_front_area_m2: 0, funnel_shielded_area_m2: null, funnel_side_area_m2: null}, expect: {equipment_number: 320, table_anchor_mass_kg: 900}}
      - {given: {funnel_front_area_m2: null}, expect: {equipment_number: null, anchor.total_mass: not_assessed}}
      - {given: {funnel_side_area_m2: null}, expect: {equipment_number: null}}
      - {given: {ship_type: tug, house_front_area_m2: 45}, expect: {equipment_number: 254}}
  - subject: windlasses
    given: {deep_water_anchoring: true, grade: 2}
    cases:
      - {given: {deep_water_number: 1790}, expect: {deep_water_anchor_kg: 14400}}
      - {given: {deep_water_number: 5300, diameter_mm: 130}, expect: {deep_water.chain_diameter: pass}}
      - title: Printed 124, where KR has 122
        given: {deep_water_number: 4900}
        cases:
          - {given: {diameter_mm: 124, continuous_pull_kn: 853.06}, expect: {deep_water.chain_diameter: pass, deep_water.windlass_pull: pass}}
          - {given: {diameter_mm: 122, continuous_pull_kn: 853}, expect: {deep_water.chain_diameter: refer, deep_water.windlass_pull: fail}}
          - {given: {diameter_mm: 121}, expect: {deep_water.chain_diameter: fail}}
      - {title: 'Printed 132, where KR has 133', given: {deep_water_number: 5600, diameter_mm: 132}, expect: {deep_water.chain_diameter: refer}}
