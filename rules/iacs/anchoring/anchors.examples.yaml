# Equipment number 420: two anchors of 1290 kg.
examples:
  - given: {equipment_number: 420}
    expect: {anchor.count: not_assessed, anchor.total_mass: not_assessed, anchor.total_mass.required: 2580, anchor.mass: not_assessed}
    cases:
      - {rows: {anchors: [{mass_kg: 1300}, {mass_kg: 1280}]}, expect: {anchor.count: pass, anchor.total_mass: pass}}
      - {rows: {anchors: [{mass_kg: 1300}, {mass_kg: 1279}]}, expect: {anchor.total_mass: fail}}
      - {rows: {anchors: [{mass_kg: 1290}]}, expect: {anchor.count: fail, anchor.total_mass: fail}}
      - {rows: {anchors: [{mass_kg: 2600}, {mass_kg: null}]}, expect: {anchor.total_mass: not_assessed}}
      - title: A spare or third anchor adds nothing
        cases:
          - {rows: {anchors: [{mass_kg: 1270}, {mass_kg: 1270}, {mass_kg: 1400, anchor_use: spare}]}, expect: {anchor.total_mass: fail}}
          - {rows: {anchors: [{mass_kg: 1270}, {mass_kg: 1270}, {mass_kg: 1270}]}, expect: {anchor.total_mass: fail, anchor.total_mass.actual: 2540}}
          - {rows: {anchors: [{mass_kg: 1270}, {mass_kg: 1270}, {mass_kg: 1400}]}, expect: {anchor.total_mass: refer}}
          - {rows: {anchors: [{mass_kg: 1290}, {mass_kg: 1290}, {mass_kg: 1400}]}, expect: {anchor.total_mass: pass}}
          - {rows: {anchors: [{mass_kg: 700}, {mass_kg: 700}, {mass_kg: 700}, {mass_kg: 700}]}, expect: {anchor.total_mass: fail}}
      - title: High holding power, 967.5 kg each
        cases:
          - rows: {anchors: [{anchor_type: hhp, mass_kg: 967.5}, {anchor_type: hhp, mass_kg: 967.5}]}
            expect: {anchor.total_mass: pass, anchor.total_mass.required: 1935, anchor.total_mass.actual: 1935}
          - {rows: {anchors: [{anchor_type: hhp, mass_kg: 967.5}, {mass_kg: 1290}]}, expect: {anchor.total_mass: pass}}
          - {rows: {anchors: [{anchor_type: hhp, mass_kg: 957.5}, {mass_kg: 1300}]}, expect: {anchor.total_mass: fail}}
  - subject: anchors
    given: {equipment_number: 420}
    cases:
      - {given: {anchor_use: spare, mass_kg: 500}, expect: {anchor.mass: none}}
      - editions: [kr-pt4-2024, bv-nr467b-2019, nk-c27-pre2022, nk-c27-2022]
        cases:
          - {given: {mass_kg: 1199.7}, expect: {anchor.mass: pass}}
          - {given: {mass_kg: 1199.6}, expect: {anchor.mass: fail}}
          - {given: {mass_kg: 1380.3}, expect: {anchor.excess_mass: pass}}
          - {given: {mass_kg: 1380.4}, expect: {anchor.mass: pass, anchor.excess_mass: refer}}
          - {given: {anchor_type: stock, mass_kg: 1032}, expect: {anchor.mass: pass}}
          - {given: {anchor_type: stock, mass_kg: 1031}, expect: {anchor.mass: fail}}
          - {given: {anchor_type: shhp, mass_kg: 1500}, expect: {anchor.shhp_mass: pass}}
      - editions: [kr-pt4-2024, nk-c27-pre2022, nk-c27-2022]
        cases:
          - {given: {anchor_type: hhp, mass_kg: 899.775}, expect: {anchor.mass: pass}}
          - {given: {anchor_type: hhp, mass_kg: 899.7}, expect: {anchor.mass: fail}}
          - {given: {anchor_type: shhp, mass_kg: 1501}, expect: {anchor.mass.required: 599.85, anchor.shhp_mass: fail}}
