examples:
  - title: Nothing on record
    subject: ships
    given: {rule_length_m: 100}
    cases:
      - {expect: {loading.recorded: not_assessed}}
      - {given: {rule_length_m: 60, ship_type: tug}, expect: {loading.recorded: none}}
  - title: Who needs what
    subject: loading_manuals
    given: {ship_type: general_cargo, rule_length_m: 80, deadweight_t: 900, displacement_t: 3000, loading_category: II, manual_approved: false, loading_instrument: not_fitted}
    cases:
      - {expect: {loading.manual: none, loading.instrument: none}}
      - {given: {deadweight_t: 901}, expect: {loading.manual: fail}}
      - {given: {rule_length_m: 90}, expect: {loading.manual: fail}}
      - {given: {rule_length_m: 90, manual_approved: true}, expect: {loading.manual: pass}}
      - {given: {loading_category: I, rule_length_m: 65}, expect: {loading.manual: fail, loading.instrument: fail}}
      - {given: {loading_category: I, rule_length_m: 64}, expect: {loading.manual: none, loading.instrument: none}}
      - {given: {loading_category: null}, expect: {loading.manual: not_assessed, loading.instrument: not_assessed}}
      - {given: {ship_type: gas_carrier}, expect: {loading.instrument: fail}}
      - {given: {alternate_loading: true, rule_length_m: 120}, expect: {loading.instrument: fail}}
      - {given: {alternate_loading: true, rule_length_m: 119}, expect: {loading.instrument: none}}
      - {rows: {hull_sections: [{hull_section: Fr 50, deck_opening_breadth_ratio: 0.8}]}, expect: {loading.instrument: fail}}
      - {given: {loading_instrument: unapproved}, expect: {loading.instrument: fail}}
      - {given: {ship_type: bulk_carrier, rule_length_m: 60}, expect: {loading.instrument: fail}}
  - title: An approved instrument
    subject: loading_manuals
    given: {ship_type: bulk_carrier, rule_length_m: 149, loading_instrument: approved, instrument_stability: intact}
    cases:
      - {expect: {loading.instrument: pass, loading.instrument_stability: pass, loading.holds_recorded: none}}
      - {given: {instrument_stability: strength_only}, expect: {loading.instrument_stability: fail}}
      - {given: {rule_length_m: 150}, expect: {loading.instrument_stability: none, loading.holds_recorded: not_assessed}}
      - {given: {ship_type: oil_tanker}, expect: {loading.instrument_stability: fail}}
      - {given: {ship_type: oil_tanker, instrument_stability: intact_and_damage}, expect: {loading.instrument_stability: pass}}
      - {given: {instrument_test_conditions: 4}, expect: {loading.test_conditions: pass}}
      - {given: {instrument_test_conditions: 3}, expect: {loading.test_conditions: fail}}
      - {given: {instrument_readout_points: 2}, expect: {loading.readout_points: pass}}
      - {given: {instrument_readout_points: 1}, expect: {loading.readout_points: fail}}
  - title: Accuracy
    subject: instrument_readouts
    given: {reference_value: -300000, permissible_value: -400000}
    cases:
      - {given: {instrument_value: -320000}, expect: {loading.instrument_accuracy: pass}}
      - {given: {instrument_value: -279000}, expect: {loading.instrument_accuracy: fail}}
      - {given: {instrument_value: -300000, permissible_value: 0}, expect: {loading.instrument_accuracy: refer}}
