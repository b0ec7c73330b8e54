# 200 m and equipment number 3000 give 2966.6: anchors of 17000 kg and 990 m of 105 or 84 mm.
examples:
  - given: {deep_water_anchoring: true, rule_length_m: 200, equipment_number: 3000}
    expect: {deep_water_number: 2966.65}
    cases:
      - {given: {rule_length_m: 300, equipment_number: 5500}, expect: {deep_water_number: 6242.97, deep_water_anchor_kg: 25700}}
      - {given: {rule_length_m: 135, equipment_number: 1500}, expect: {deep_water_number: 1500.51, deep_water.chain_length.required: 1017.5}}
      - {given: {rule_length_m: 134}, expect: {deep_water.total_mass: refer}}
      - {given: {deep_water_anchoring: false}, expect: {deep_water.total_mass: none}}
      - rows: {anchors: [{anchor_type: hhp, mass_kg: 15810}, {anchor_type: hhp, mass_kg: 18190}], chains: [{length_m: 495}, {length_m: 495}]}
        expect: {deep_water.total_mass: pass, deep_water.anchor_mass: pass, deep_water.anchor_type: pass, deep_water.chain_length: pass}
      - rows: {anchors: [{mass_kg: 15809}, {mass_kg: 18190}], chains: [{length_m: 495}, {length_m: 494}]}
        expect: {deep_water.total_mass: fail, deep_water.anchor_mass: fail, deep_water.anchor_type: fail, deep_water.chain_length: fail}
      - subject: windlasses
        cases:
          - title: 35 x 105² + 13.4 x 17000 N
            given: {grade: 2, diameter_mm: 105, continuous_pull_kn: 613.675, deep_hoist_time_s: 500}
            expect: {deep_water.chain_diameter: pass, deep_water.chain_kind: pass, deep_water.windlass_pull: pass, deep_water.hoist_speed: pass}
          - given: {grade: 3, diameter_mm: 83, continuous_pull_kn: 474.7, deep_hoist_time_s: 501}
            expect: {deep_water.chain_diameter: fail, deep_water.windlass_pull: fail, deep_water.windlass_pull.required: 474.76, deep_water.hoist_speed: fail}
          - {given: {grade: 1, diameter_mm: 130}, expect: {deep_water.chain_kind: fail, deep_water.chain_diameter: refer}}
      - {editions: [kr-pt4-2024], given: {deep_water_number: 1790}, expect: {deep_water_anchor_kg: 14400}}
      - {editions: [nk-c27-pre2022], given: {deep_water_number: 1790}, expect: {deep_water_anchor_kg: 14150}}
      - {editions: [nk-c27-pre2022], subject: chains, given: {deep_water_number: 5300, grade: 2}, expect: {deep_water.chain_diameter.required: 132}}
