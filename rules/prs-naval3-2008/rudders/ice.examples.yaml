examples:
  - title: Pintles in ice
    subject: rudders
    cases:
      - {given: {ice_class: L1A, rudder_type: E}, expect: {rudder.ice_pintles: pass}}
      - {given: {ice_class: L1A, rudder_type: D}, expect: {rudder.ice_pintles: fail}}
      - {given: {ice_class: L1, rudder_type: B}, expect: {rudder.ice_pintles: pass}}
      - {given: {ice_class: L1, rudder_type: C}, expect: {rudder.ice_pintles: fail, rudder.special_service: refer}}
      - {given: {ice_class: L2, rudder_type: C}, expect: {rudder.ice_pintles: none}}
  - title: Nozzles in ice
    subject: nozzles
    given: {ice_class: L3, nozzle_kind: steering}
    cases:
      - {given: {nozzle_support: sole_piece}, expect: {nozzle.ice_support: pass}}
      - {given: {nozzle_support: hanging}, expect: {nozzle.ice_support: fail}}
