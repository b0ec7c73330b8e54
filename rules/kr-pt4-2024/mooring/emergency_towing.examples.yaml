examples:
  - title: 'One end is pre-rigged'
    subject: ships
    given: {build_date: 2002-07-01}
    cases:
      - {rows: {emergency_towing: [{towing_end: aft, pre_rigged: true}]}, expect: {emergency_towing.pre_rigged: pass}}
      - {rows: {emergency_towing: [{towing_end: aft, pre_rigged: false}, {towing_end: forward, pre_rigged: false}]}, expect: {emergency_towing.pre_rigged: fail}}
      - {given: {build_date: 2002-06-30}, rows: {emergency_towing: [{towing_end: aft, pre_rigged: false}]}, expect: {emergency_towing.pre_rigged: none}}
