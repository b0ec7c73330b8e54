examples:
  - title: 'Tankers from 20000 t'
    subject: ships
    given: {ship_type: oil_tanker, deadweight_t: 20000}
    cases:
      - {rows: {emergency_towing: [{towing_end: forward}, {towing_end: aft}]}, expect: {emergency_towing.both_ends: pass}}
      - {rows: {emergency_towing: [{towing_end: aft}]}, expect: {emergency_towing.both_ends: fail}}
      - {expect: {emergency_towing.both_ends: not_assessed}}
      - {given: {deadweight_t: 19999}, expect: {emergency_towing.both_ends: none}}
      - {given: {ship_type: bulk_carrier}, expect: {emergency_towing.both_ends: none}}
