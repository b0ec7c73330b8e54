examples:
  - title: 'At the summer load line'
    subject: ships
    given: {summer_waterline_length_m: 84, summer_stem_to_rudder_m: 81, scantling_waterline_length_m: 85, scantling_stem_to_rudder_m: 82, greatest_moulded_breadth_m: 14, scantling_breadth_m: 13.6, displacement_t: 4700, scantling_displacement_t: 5100, draught_m: 5.4, scantling_draught_m: 5.8}
    cases:
      - {expect: {defined_length_m: 81, defined_breadth_m: 14, defined_block_coefficient: 0.7488}}
      - {given: {summer_stem_to_rudder_m: 79}, expect: {defined_length_m: 80.64}}
      - {given: {summer_stem_to_rudder_m: 83}, expect: {defined_length_m: 81.48}}
      - {given: {block_coefficient: 0.74}, expect: {particulars.block_coefficient: fail}}
      - {given: {block_coefficient: 0.75}, expect: {particulars.block_coefficient: pass}}
      - {given: {block_coefficient: 0.76}, expect: {particulars.block_coefficient: fail}}
      - {given: {rule_length_m: 80.9}, expect: {particulars.rule_length: fail}}
      - {given: {rule_length_m: 81}, expect: {particulars.rule_length: pass}}
      - {given: {rule_length_m: 81.1}, expect: {particulars.rule_length: fail}}
      - {given: {breadth_m: 13.9}, expect: {particulars.breadth: fail}}
      - {given: {breadth_m: 14}, expect: {particulars.breadth: pass}}
      - {given: {breadth_m: 14.1}, expect: {particulars.breadth: fail}}
