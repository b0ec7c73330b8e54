examples:
  - title: 'Equipment number 1000: four lines of 180 m'
    subject: ships
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 4, line_length_m: 180}]}, expect: {mooring_line.number: pass, mooring_line.total_length: pass, mooring_line.number.required: 4, mooring_line.total_length.required: 720}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 3, line_length_m: 180}]}, expect: {mooring_line.number: fail, mooring_line.total_length: fail}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 2, line_length_m: 170}, {mooring_line: m1, line_count: 2, line_length_m: 191}]}, expect: {mooring_line.total_length: pass}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 2, line_length_m: 170}, {mooring_line: m1, line_count: 2, line_length_m: 189}]}, expect: {mooring_line.total_length: fail}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 6, line_length_m: 175}]}, expect: {mooring_line.number: pass, mooring_line.total_length: fail, mooring_line.total_length.actual: 700}}
      - {expect: {mooring_line.number: not_assessed, mooring_line.number.required: 4, mooring_line.total_length: none, mooring_line.strength: not_assessed, mooring_line.strength.required: 250, mooring_line.length.required: 167.4}}
      - {given: {equipment_side_area_m2: 900}, expect: {mooring_line.number.required: 4}}
      - {given: {equipment_side_area_m2: 901}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_side_area_m2: 1100}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_side_area_m2: 1101}, expect: {mooring_line.number.required: 6}}
      - {given: {equipment_side_area_m2: 1200}, expect: {mooring_line.number.required: 6}}
      - {given: {equipment_side_area_m2: 1201}, expect: {mooring_line.number.required: 7}}
  - title: 'One line, band edges and deck cargo'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1060, equipment_side_area_m2: 300}
    cases:
      - {given: {line_length_m: 167.4}, expect: {mooring_line.length: pass, mooring_line.length.required: 167.4}}
      - {given: {line_length_m: 167.3}, expect: {mooring_line.length: fail}}
      - {given: {breaking_load_kn: 250.1}, expect: {mooring_line.strength: pass}}
      - {given: {breaking_load_kn: 249.9}, expect: {mooring_line.strength: fail}}
      - {given: {equipment_number: 1061}, expect: {mooring_line.strength.required: 272}}
      - {given: {equipment_number: 2000}, expect: {mooring_line.strength.required: 437}}
      - {given: {deck_cargo_side_area_m2: 100}, expect: {mooring_line.strength.required: 272}}
      - {given: {ship_type: container_ship, deck_cargo_side_area_m2: 2500}, expect: {mooring_line.strength.required: 336}}
      - {given: {ship_type: container_ship, breaking_load_kn: 900}, expect: {mooring_line.strength: not_assessed}}
  - title: 'Bulk carrier: A1 = 1600 + 7 x 200 = 3000, MBL 650, n 6.49'
    subject: ships
    given: {ship_type: bulk_carrier, equipment_number: 3500, equipment_side_area_m2: 1600, rule_length_m: 200, draught_m: 14, lightest_ballast_draught_m: 7, freeboard_m: 5}
    cases:
      - {expect: {mooring_side_area_m2: 3000, mooring_line.strength.required: 650, mooring_line.number.required: 8, mooring_line.length.required: 186}}
      - {given: {moors_behind_pier: true}, expect: {mooring_line.strength.required: 590}}
      - {given: {deck_cargo_side_area_m2: 1900}, expect: {mooring_line.strength.required: 700}}
      - {given: {equipment_number: 4999}, expect: {mooring_line.number.required: 8}}
      - {given: {equipment_number: 5000}, expect: {mooring_line.number.required: 10}}
      - {given: {adjusted_mooring_line_count: 10}, expect: {mooring_line.strength.required: 506.22}}
      - {given: {adjusted_mooring_line_count: 7}, expect: {mooring_line.strength.required: 650}}
      - {given: {adjusted_mooring_line_count: 6}, expect: {mooring_line.strength.required: 650}}
      - {given: {adjusted_mooring_line_count: 5}, expect: {mooring_line.strength.required: 843.7, mooring_line.number.required: 7}}
      - {given: {mooring_wind_speed_m_s: 30}, expect: {mooring_line.strength.required: 936}}
      - {given: {mooring_wind_speed_m_s: 21}, expect: {mooring_line.strength.required: 650}}
      - {given: {lightest_ballast_draught_m: null}, expect: {mooring_line.strength.required: null}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 6, line_length_m: 200, line_service: head_stern_breast}, {mooring_line: m1, line_count: 2, line_length_m: 200, line_service: spring}]}, expect: {mooring_line.head_number: pass, mooring_line.spring_number: pass, mooring_line.total_length: pass}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 5, line_length_m: 200, line_service: head_stern_breast}, {mooring_line: m1, line_count: 3, line_length_m: 200, line_service: spring}]}, expect: {mooring_line.head_number: fail, mooring_line.number: pass}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 7, line_length_m: 200, line_service: head_stern_breast}, {mooring_line: m1, line_count: 1, line_length_m: 200, line_service: spring}]}, expect: {mooring_line.spring_number: fail}}
  - title: 'Other ships take two more lines; passenger ships a lower wind'
    subject: ships
    given: {ship_type: passenger_ship, equipment_number: 3500, equipment_side_area_m2: 300, mooring_side_area_m2: 3000}
    cases:
      - {expect: {mooring_line.number.required: 10, rule_mooring_wind_m_s: 23}}
      - {given: {mooring_side_area_m2: 5000}, expect: {rule_mooring_wind_m_s: 21}}
      - {given: {mooring_side_area_m2: 1900}, expect: {rule_mooring_wind_m_s: 25}}
      - {given: {ship_type: container_ship, deck_cargo_side_area_m2: 0, mooring_side_area_m2: 15000, mooring_wind_speed_m_s: 18}, expect: {mooring_line.strength.required: 1305.36}}
