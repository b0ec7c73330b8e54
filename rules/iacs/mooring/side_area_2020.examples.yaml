examples:
  - title: 'The ballast draught counts for all but ships whose draught varies little'
    subject: ships
    given: {ship_type: gas_carrier, equipment_number: 3500, equipment_side_area_m2: 2000, rule_length_m: 200, draught_m: 12, freeboard_m: 4}
    cases:
      - {given: {lightest_ballast_draught_m: 9}, expect: {mooring_line.strength.required: 610}}
      - {given: {ship_type: ro_ro}, expect: {mooring_line.strength.required: 550}}
      - {given: {ship_type: car_carrier, lightest_ballast_draught_m: 9}, expect: {mooring_line.strength.required: 610}}
      - {given: {ship_type: car_carrier, draught_varies_little: true}, expect: {mooring_line.strength.required: 550}}
  - title: 'Springs rise only as the lines weaken: 14 lines give 2 x 14 / (1.2 x 6.49) = 3.6'
    subject: ships
    given: {ship_type: bulk_carrier, equipment_number: 3500, equipment_side_area_m2: 300, mooring_side_area_m2: 3000}
    cases:
      - {given: {adjusted_mooring_line_count: 7}, expect: {mooring_line.number.required: 9}}
      - {given: {adjusted_mooring_line_count: 14}, expect: {mooring_line.number.required: 18}}
      - {given: {ship_design_mbl_kn: 650}, expect: {mooring_line.design_mbl: pass, mooring_line.design_mbl.required: 650}}
      - {given: {ship_design_mbl_kn: 649.9}, expect: {mooring_line.design_mbl: fail}}
      - {given: {ship_design_mbl_kn: 700}, expect: {mooring_line.strength.required: 700}}
      - {given: {ship_design_mbl_kn: 600}, expect: {mooring_line.strength.required: 650}}
