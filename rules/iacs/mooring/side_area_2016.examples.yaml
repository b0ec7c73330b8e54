examples:
  - title: 'Other ships count a light draught only where it doubles the freeboard'
    subject: ships
    editions: [bv-nr467b-2019, nk-c27-pre2022]
    given: {ship_type: gas_carrier, equipment_number: 3500, equipment_side_area_m2: 2000, rule_length_m: 200, draught_m: 12, freeboard_m: 4}
    cases:
      - {given: {lightest_usual_draught_m: 8}, expect: {mooring_line.strength.required: 630}}
      - {given: {lightest_usual_draught_m: 8.1}, expect: {mooring_line.strength.required: 550}}
      - {given: {lightest_ballast_draught_m: 9}, expect: {mooring_line.strength.required: 550}}
  - title: 'Springs rise with the other lines: 2 x 7 / 6.49 rounds up to 4'
    subject: ships
    editions: [bv-nr467b-2019, nk-c27-pre2022]
    given: {ship_type: bulk_carrier, equipment_number: 3500, equipment_side_area_m2: 300, mooring_side_area_m2: 3000}
    cases:
      - {given: {adjusted_mooring_line_count: 7}, expect: {mooring_line.number.required: 11}}
      - {given: {adjusted_mooring_line_count: 14}, expect: {mooring_line.number.required: 20}}
