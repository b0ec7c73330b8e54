examples:
  - title: 'Margin for synthetic rope'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {rope_material: polyamide, breaking_load_kn: 300}, expect: {mooring_line.synthetic_strength: pass, mooring_line.synthetic_strength.required: 300}}
      - {given: {rope_material: polyamide, breaking_load_kn: 299.9}, expect: {mooring_line.synthetic_strength: fail}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 275}, expect: {mooring_line.synthetic_strength: pass, mooring_line.synthetic_strength.required: 275}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 274.9}, expect: {mooring_line.synthetic_strength: fail}}
  - title: 'Margin for synthetic rope'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {rope_material: polyamide, breaking_load_kn: 723.6}, expect: {tow_line.synthetic_strength: pass, tow_line.synthetic_strength.required: 723.6}}
      - {given: {rope_material: polyamide, breaking_load_kn: 723.5}, expect: {tow_line.synthetic_strength: fail}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 663.3}, expect: {tow_line.synthetic_strength: pass, tow_line.synthetic_strength.required: 663.3}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 663.2}, expect: {tow_line.synthetic_strength: fail}}
  - title: 'Equal strength is enough; a lower wind may go below 1275 kN'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {breaking_load_kn: 250}, expect: {mooring_line.strength: pass, mooring_line.strength.required: 250}}
      - {given: {breaking_load_kn: 249.9}, expect: {mooring_line.strength: fail}}
      - {given: {ship_type: bulk_carrier, equipment_number: 9000, equipment_side_area_m2: 300, mooring_side_area_m2: 10000, mooring_wind_speed_m_s: 21}, expect: {mooring_line.strength.required: 952.56}}
      - {given: {equipment_number: 50}, expect: {mooring_line.strength: refer}}
      - {given: {ship_type: barge, breaking_load_kn: 900}, expect: {mooring_line.strength: refer}}
      - {given: {ship_type: bulk_carrier, equipment_number: 9000, equipment_side_area_m2: 300, mooring_side_area_m2: 10000, mooring_wind_speed_m_s: 21, adjusted_mooring_line_count: 10}, expect: {mooring_line.strength.required: 1660.5}}
