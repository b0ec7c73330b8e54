examples:
  - title: 'Equipment number 1000, and the band edge above it'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {breaking_load_kn: 603}, expect: {tow_line.strength: pass, tow_line.strength.required: 603}}
      - {given: {breaking_load_kn: 602.9}, expect: {tow_line.strength: fail}}
      - {given: {line_length_m: 200}, expect: {tow_line.length: pass, tow_line.length.required: 200}}
      - {given: {line_length_m: 199.9}, expect: {tow_line.length: fail}}
      - {given: {equipment_number: 1060}, expect: {tow_line.strength.required: 603}}
      - {given: {equipment_number: 1061}, expect: {tow_line.strength.required: 647}}
      - {given: {displacement_t: 60000, breaking_load_kn: 700}, expect: {tow_line.strength: refer}}
      - {given: {equipment_number: 16001, breaking_load_kn: 2000}, expect: {tow_line.strength: refer}}
