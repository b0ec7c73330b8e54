examples:
  - title: Scope
    subject: hatches
    given: {ship_type: bulk_carrier, csr: true}
    cases:
      - {expect: {hatch.scope: refer, hatch.coaming_height: none}}
      - {given: {csr: false}, expect: {hatch.scope: none}}
      - {given: {csr: false, closes_tank: true}, expect: {hatch.tank_cover: refer}}
  - title: Sand carriers without covers
    subject: open_hoppers
    given: {breadth_m: 20, domestic_service: true}
    cases:
      - {given: {hopper_self_propelled: true, flooded_gm_m: 0.15}, expect: {hatch.waiver_gm: pass, hatch.waiver_gm.required: 0.15}}
      - {given: {hopper_self_propelled: true, flooded_gm_m: 0.14}, expect: {hatch.waiver_gm: fail}}
      - {given: {hopper_self_propelled: false, flooded_gm_m: 1.9}, expect: {hatch.waiver_gm: pass, hatch.waiver_gm.required: 1.9}}
      - {given: {hopper_self_propelled: false, flooded_gm_m: 1.89}, expect: {hatch.waiver_gm: fail}}
      - {given: {domestic_service: false, dump_time_s: 59}, expect: {hatch.waiver_dump_time: pass}}
      - {given: {domestic_service: false, dump_time_s: 60}, expect: {hatch.waiver_dump_time: fail}}
