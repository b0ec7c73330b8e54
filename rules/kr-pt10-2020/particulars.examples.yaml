examples:
  - title: 'At the scantling draught'
    subject: ships
    given: {summer_waterline_length_m: 84, summer_stem_to_rudder_m: 81, scantling_waterline_length_m: 85, scantling_stem_to_rudder_m: 82, greatest_moulded_breadth_m: 14, scantling_breadth_m: 13.6, displacement_t: 4700, scantling_displacement_t: 5100, draught_m: 5.4, scantling_draught_m: 5.8}
    cases:
      - {expect: {defined_length_m: 82, defined_breadth_m: 13.6, defined_block_coefficient: 0.7692}}
      - {given: {has_no_rudder_stock: true}, expect: {defined_length_m: 82.45}}
      - {given: {scantling_draught_m: 5.4}, expect: {particulars.scantling_draught: pass}}
      - {given: {scantling_draught_m: 5.3}, expect: {particulars.scantling_draught: fail}}
