examples:
  - title: 'Wire rope'
    subject: rope_tests
    given: {rope_construction: 6x37, nominal_rope_mm: 28, single_wire_mm: 1.3}
    cases:
      - {given: {test_breaking_load_kn: 387}, expect: {rope_test.breaking_load: pass, rope_test.breaking_load.required: 387}}
      - {given: {test_breaking_load_kn: 386.9}, expect: {rope_test.breaking_load: fail}}
      - {given: {nominal_rope_mm: 26}, expect: {rope_test.breaking_load.required: 333.6415}}
      - {given: {nominal_rope_mm: 5}, expect: {rope_test.breaking_load.required: 12.3388}}
      - {given: {rope_construction: 6xws36, nominal_rope_mm: 60}, expect: {rope_test.breaking_load.required: 1820}}
      - {given: {nominal_rope_mm: 28, measured_rope_mm: 27.9}, expect: {rope_test.diameter: fail}}
      - {given: {nominal_rope_mm: 28, measured_rope_mm: 28}, expect: {rope_test.diameter: pass}}
      - {given: {nominal_rope_mm: 28, measured_rope_mm: 29.96}, expect: {rope_test.diameter: pass}}
      - {given: {nominal_rope_mm: 28, measured_rope_mm: 30}, expect: {rope_test.diameter: fail}}
      - {given: {nominal_rope_mm: 8, measured_rope_mm: 8.8}, expect: {rope_test.diameter: pass}}
      - {given: {nominal_rope_mm: 10, measured_rope_mm: 10.8}, expect: {rope_test.diameter: fail}}
      - {given: {test_length_mm: 840}, expect: {rope_test.length: pass, rope_test.length.required: 840}}
      - {given: {test_length_mm: 839.9}, expect: {rope_test.length: fail}}
      - {given: {nominal_rope_mm: 6}, expect: {rope_test.length.required: 300}}
      - {given: {nominal_rope_mm: 10}, expect: {rope_test.length.required: 600}}
      - {given: {nominal_rope_mm: 70}, expect: {rope_test.length.required: 2000}}
      - {given: {single_wire_spread_mm: 0.09}, expect: {rope_test.wire_spread: pass, rope_test.wire_spread.required: 0.09}}
      - {given: {single_wire_spread_mm: 0.1}, expect: {rope_test.wire_spread: fail}}
      - {given: {wires_tested: 12}, expect: {rope_test.wires_tested: pass, rope_test.wires_tested.required: 12}}
      - {given: {wires_tested: 11}, expect: {rope_test.wires_tested: fail}}
      - {given: {wires_failed: 1}, expect: {rope_test.wires_failed: pass, rope_test.wires_failed.required: 1}}
      - {given: {wires_failed: 2}, expect: {rope_test.wires_failed: fail}}
      - {given: {deciding_twists: 20}, expect: {rope_test.twists: pass, rope_test.twists.required: 20}}
      - {given: {deciding_twists: 19}, expect: {rope_test.twists: fail}}
  - title: 'Fibre rope'
    subject: rope_tests
    given: {rope_construction: fibre_8_strand, nominal_rope_mm: 40}
    cases:
      - {given: {standard_breaking_load_kn: 300, test_breaking_load_kn: 300}, expect: {rope_test.breaking_load: pass, rope_test.breaking_load.required: 300}}
      - {given: {standard_breaking_load_kn: 300, test_breaking_load_kn: 299.9}, expect: {rope_test.breaking_load: fail}}
      - {expect: {rope_test.length.required: 1000}}
      - {given: {measured_rope_mm: 38.7}, expect: {rope_test.diameter: fail}}
      - {given: {measured_rope_mm: 38.8}, expect: {rope_test.diameter: pass}}
      - {given: {measured_rope_mm: 41.2}, expect: {rope_test.diameter: pass}}
      - {given: {measured_rope_mm: 41.3}, expect: {rope_test.diameter: fail}}
      - {given: {strand_lead_mm: 139}, expect: {rope_test.strand_lead: pass}}
      - {given: {strand_lead_mm: 140}, expect: {rope_test.strand_lead: fail}}
      - {given: {rope_construction: fibre_3_strand}, expect: {rope_test.strand_lead.required: 128}}
