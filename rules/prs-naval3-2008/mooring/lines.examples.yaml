examples:
  - title: 'Wires in a steel rope'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, rope_material: steel_wire, breaking_load_kn: 300}
    cases:
      - {given: {wire_count: 144}, expect: {mooring_line.wire_count: pass, mooring_line.wire_count.required: 144}}
      - {given: {wire_count: 143}, expect: {mooring_line.wire_count: fail}}
      - {given: {breaking_load_kn: 216}, expect: {mooring_line.wire_count.required: 72}}
      - {given: {breaking_load_kn: 491}, expect: {mooring_line.wire_count.required: 216}}
      - {given: {steel_core: true}, expect: {mooring_line.wire_count.required: 216}}
  - title: 'Wires in a steel rope'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, rope_material: steel_wire, breaking_load_kn: 300}
    cases:
      - {given: {wire_count: 144}, expect: {tow_line.wire_count: pass, tow_line.wire_count.required: 144}}
      - {given: {wire_count: 143}, expect: {tow_line.wire_count: fail}}
      - {given: {breaking_load_kn: 216}, expect: {tow_line.wire_count.required: 72}}
      - {given: {breaking_load_kn: 491}, expect: {tow_line.wire_count.required: 216}}
      - {given: {steel_core: true}, expect: {tow_line.wire_count.required: 216}}
  - title: 'Table 4.1.2 and the least numbers by length'
    subject: ships
    given: {ship_type: bulk_carrier, equipment_number: 450, equipment_side_area_m2: 300, rule_length_m: 90}
    cases:
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 3, line_length_m: 140}]}, expect: {mooring_line.number: pass, mooring_line.number.required: 3, mooring_line.strength.required: 98, mooring_line.length.required: 140}}
      - {given: {rule_length_m: 90.1}, rows: {mooring_lines: [{mooring_line: m0, line_count: 3, line_length_m: 140}]}, expect: {mooring_line.number: fail}}
      - {given: {rule_length_m: 181}, expect: {mooring_line.number.required: 6}}
      - {given: {equipment_number: 22}, expect: {mooring_line.strength.required: 29, tow_line.strength: none}}
      - {given: {equipment_number: 70.4}, expect: {mooring_line.strength.required: 37}}
      - {given: {equipment_number: 31}, expect: {tow_line.strength.required: 65}}
      - {given: {equipment_number: 4001}, expect: {mooring_line.strength: refer, tow_line.strength: refer}}
      - {given: {equipment_number: 4000, adjusted_mooring_line_count: 7}, expect: {mooring_line.strength.required: 554.5714, mooring_line.number.required: 7}}
      - {given: {equipment_number: 4000, adjusted_mooring_line_count: 9}, expect: {mooring_line.strength.required: 490}}
      - {given: {equipment_number: 4000, adjusted_mooring_line_count: 4}, expect: {mooring_line.strength.required: 647, mooring_line.number.required: 6}}
      - {given: {adjusted_mooring_line_count: 2}, expect: {mooring_line.number.required: 3}}
  - title: 'No allowance on length'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 450, equipment_side_area_m2: 300}
    cases:
      - {given: {line_length_m: 140}, expect: {mooring_line.length: pass, mooring_line.length.required: 140}}
      - {given: {line_length_m: 139.9}, expect: {mooring_line.length: fail}}
      - {given: {breaking_load_kn: 98}, expect: {mooring_line.strength: pass, mooring_line.strength.required: 98}}
      - {given: {breaking_load_kn: 97.9}, expect: {mooring_line.strength: fail}}
  - title: 'The doubtful 276 kN'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 480, equipment_side_area_m2: 300}
    cases:
      - {given: {breaking_load_kn: 275.9}, expect: {tow_line.strength: fail}}
      - {given: {breaking_load_kn: 276}, expect: {tow_line.strength: refer}}
      - {given: {breaking_load_kn: 277}, expect: {tow_line.strength: pass}}
  - title: 'Synthetic and hemp ropes'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 450, equipment_side_area_m2: 300, rope_material: polyamide, elongation_pct: 40}
    cases:
      - {given: {breaking_load_kn: 174.8}, expect: {mooring_line.synthetic_strength: pass, mooring_line.synthetic_strength.required: 174.7602}}
      - {given: {breaking_load_kn: 174.7}, expect: {mooring_line.synthetic_strength: fail}}
      - {given: {elongation_pct: 15}, expect: {mooring_line.synthetic_strength.required: 131.0702}}
      - {given: {rope_material: hemp, equipment_number: 205}, expect: {mooring_line.hemp: pass}}
      - {given: {rope_material: hemp, equipment_number: 206}, expect: {mooring_line.hemp: refer}}
  - title: 'Synthetic and hemp ropes'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 450, equipment_side_area_m2: 300, rope_material: polyamide, elongation_pct: 40}
    cases:
      - {given: {breaking_load_kn: 401.8}, expect: {tow_line.synthetic_strength: pass, tow_line.synthetic_strength.required: 401.7595}}
      - {given: {breaking_load_kn: 401.7}, expect: {tow_line.synthetic_strength: fail}}
      - {given: {elongation_pct: 15}, expect: {tow_line.synthetic_strength.required: 301.3196}}
      - {given: {rope_material: hemp, equipment_number: 205}, expect: {tow_line.hemp: pass}}
      - {given: {rope_material: hemp, equipment_number: 206}, expect: {tow_line.hemp: refer}}
