examples:
  - title: 'The line must be stronger than the design load; a wind adjustment carries into that for number'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {breaking_load_kn: 250}, expect: {mooring_line.strength: fail}}
      - {given: {breaking_load_kn: 250.1}, expect: {mooring_line.strength: pass}}
      - {given: {ship_type: bulk_carrier, equipment_number: 9000, equipment_side_area_m2: 300, mooring_side_area_m2: 10000, mooring_wind_speed_m_s: 21, adjusted_mooring_line_count: 10}, expect: {mooring_line.strength.required: 1171.6488}}
      - {given: {rope_material: polyamide, ship_design_mbl_kn: 300}, expect: {mooring_line.synthetic_strength.required: 360}}
