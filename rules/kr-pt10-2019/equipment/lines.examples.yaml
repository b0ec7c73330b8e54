examples:
  - title: 'Table 10.22.1'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 560, equipment_side_area_m2: 300}
    cases:
      - {given: {breaking_load_kn: 132}, expect: {mooring_line.strength: pass, mooring_line.strength.required: 132}}
      - {given: {breaking_load_kn: 131.9}, expect: {mooring_line.strength: fail}}
      - {given: {line_length_m: 148.8}, expect: {mooring_line.length: pass, mooring_line.length.required: 148.8}}
      - {given: {line_length_m: 148.7}, expect: {mooring_line.length: fail}}
      - {expect: {mooring_line.number.required: 4}}
      - {given: {equipment_side_area_m2: 560}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_number: 1500}, expect: {tow_line.length.required: 200, mooring_line.strength.required: 324}}
      - {given: {equipment_number: 1671}, expect: {mooring_line.strength: refer, tow_line.strength: refer}}
      - {given: {rope_material: steel_wire}, expect: {mooring_line.material: pass}}
      - {given: {rope_material: polyamide}, expect: {mooring_line.material: refer}}
