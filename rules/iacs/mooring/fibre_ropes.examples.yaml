examples:
  - title: 'Least diameter'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, rope_material: manila}
    cases:
      - {given: {rope_diameter_mm: 20}, expect: {mooring_line.fibre_diameter: pass, mooring_line.fibre_diameter.required: 20}}
      - {given: {rope_diameter_mm: 19.9}, expect: {mooring_line.fibre_diameter: fail}}
      - {given: {rope_material: steel_wire}, expect: {mooring_line.fibre_diameter: none, mooring_line.synthetic_strength: none}}
  - title: 'Least diameter'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, rope_material: manila}
    cases:
      - {given: {rope_diameter_mm: 20}, expect: {tow_line.fibre_diameter: pass, tow_line.fibre_diameter.required: 20}}
      - {given: {rope_diameter_mm: 19.9}, expect: {tow_line.fibre_diameter: fail}}
      - {given: {rope_material: steel_wire}, expect: {tow_line.fibre_diameter: none, tow_line.synthetic_strength: none}}
