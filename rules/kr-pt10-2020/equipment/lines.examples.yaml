examples:
  - title: 'Pt 4 Table 4.8.1'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 560, equipment_side_area_m2: 300}
    cases:
      - {given: {breaking_load_kn: 143}, expect: {mooring_line.strength: pass, mooring_line.strength.required: 143}}
      - {given: {breaking_load_kn: 142.9}, expect: {mooring_line.strength: fail}}
      - {given: {equipment_number: 1500}, expect: {tow_line.length.required: 220, mooring_line.strength.required: 352}}
