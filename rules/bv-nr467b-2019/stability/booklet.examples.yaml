examples:
  - title: Standard conditions
    subject: stability_booklets
    given: {ship_type: general_cargo}
    cases:
      - rows: {loading_conditions: [{condition: lightship, condition_kind: lightship}, {condition: ballast_departure, condition_kind: ballast_departure}, {condition: ballast_arrival, condition_kind: ballast_arrival}, {condition: loaded_departure, condition_kind: loaded_departure}, {condition: loaded_arrival, condition_kind: loaded_arrival}]}
        expect: {stability.standard_conditions: pass, stability.ice_removal: none, stability.permanent_ballast: none}
      - rows: {loading_conditions: [{condition: lightship, condition_kind: lightship}, {condition: ballast_departure, condition_kind: ballast_departure}, {condition: ballast_arrival, condition_kind: ballast_arrival}, {condition: loaded_departure, condition_kind: loaded_departure}]}
        expect: {stability.standard_conditions: fail}
      - given: {ship_type: barge}
        rows: {loading_conditions: [{condition: lightship, condition_kind: lightship}, {condition: ballast_departure, condition_kind: ballast_departure}, {condition: ballast_arrival, condition_kind: ballast_arrival}]}
        expect: {stability.standard_conditions: pass}
