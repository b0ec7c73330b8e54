examples:
  - title: Rule length
    subject: ships
    given: {waterline_length_m: 100}
    cases:
      - {given: {stem_to_rudder_m: 95, rule_length_m: 96}, expect: {particulars.rule_length: pass, waterline_rule_length_m: 96}}
      - {given: {stem_to_rudder_m: 95, rule_length_m: 95.9}, expect: {particulars.rule_length: fail}}
      - {given: {stem_to_rudder_m: 96.5}, expect: {waterline_rule_length_m: 96.5}}
      - {given: {stem_to_rudder_m: 99}, expect: {waterline_rule_length_m: 97}}
      - {given: {no_rudder_stock: true, rule_length_m: 96.5}, expect: {particulars.rule_length: fail, waterline_rule_length_m: 97}}
      - {given: {rule_length_m: 97}, expect: {particulars.rule_length: not_assessed}}
  - title: Draught and block coefficient
    subject: ships
    given: {rule_length_m: 100, breadth_m: 20, draught_m: 5, displacement_t: 8200}
    cases:
      - {expect: {rule_block_coefficient: 0.8, rule_draught_m: 5, particulars.block_coefficient: none}}
      - {given: {block_coefficient: 0.79}, expect: {particulars.block_coefficient: pass}}
      - {given: {block_coefficient: 0.78}, expect: {particulars.block_coefficient: fail}}
      - {given: {scantling_draught_m: 5}, expect: {particulars.scantling_draught: pass}}
      - {given: {scantling_draught_m: 4.9}, expect: {particulars.scantling_draught: fail}}
  - title: Scope of Part B
    subject: ships
    given: {ship_type: general_cargo, displacement_t: 3000, deadweight_t: 901}
    cases:
      - {given: {rule_length_m: 65}, expect: {in_part_b_scope: true}}
      - {given: {rule_length_m: 64.9}, expect: {in_part_b_scope: false}}
      - {given: {rule_length_m: 89, deadweight_t: 900}, expect: {in_part_b_scope: false}}
      - {given: {rule_length_m: 90, deadweight_t: 900}, expect: {in_part_b_scope: true}}
      - {given: {rule_length_m: 70, deadweight_t: 500, ship_type: gas_carrier}, expect: {in_part_b_scope: true}}
  - title: Standard heights and capped lengths
    subject: ships
    given: {}
    cases:
      - {given: {freeboard_length_m: 25}, expect: {standard_quarterdeck_height_m: 0.9, standard_superstructure_height_m: 1.8}}
      - {given: {freeboard_length_m: 60}, expect: {standard_quarterdeck_height_m: 1.1001, standard_superstructure_height_m: 1.8}}
      - {given: {freeboard_length_m: 100}, expect: {standard_quarterdeck_height_m: 1.5, standard_superstructure_height_m: 2.05}}
      - {given: {freeboard_length_m: 140}, expect: {standard_quarterdeck_height_m: 1.8, standard_superstructure_height_m: 2.3}}
      - {given: {rule_length_m: 150}, expect: {length_l1_m: 150, length_l2_m: 120}}
