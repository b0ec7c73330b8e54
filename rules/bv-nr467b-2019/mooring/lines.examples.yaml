examples:
  - title: 'Margin for synthetic rope'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {rope_material: polypropylene, breaking_load_kn: 325}, expect: {mooring_line.synthetic_strength: pass, mooring_line.synthetic_strength.required: 325}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 324.9}, expect: {mooring_line.synthetic_strength: fail}}
      - {given: {rope_material: polyamide, breaking_load_kn: 300}, expect: {mooring_line.synthetic_strength: pass, mooring_line.synthetic_strength.required: 300}}
      - {given: {rope_material: polyamide, breaking_load_kn: 299.9}, expect: {mooring_line.synthetic_strength: fail}}
  - title: 'Margin for synthetic rope'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {rope_material: polypropylene, breaking_load_kn: 783.9}, expect: {tow_line.synthetic_strength: pass, tow_line.synthetic_strength.required: 783.9}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 783.8}, expect: {tow_line.synthetic_strength: fail}}
      - {given: {rope_material: polyamide, breaking_load_kn: 723.6}, expect: {tow_line.synthetic_strength: pass, tow_line.synthetic_strength.required: 723.6}}
      - {given: {rope_material: polyamide, breaking_load_kn: 723.5}, expect: {tow_line.synthetic_strength: fail}}
  - title: 'Wires in a steel rope'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, rope_material: steel_wire, breaking_load_kn: 300}
    cases:
      - {given: {wire_count: 144}, expect: {mooring_line.wire_count: pass, mooring_line.wire_count.required: 144}}
      - {given: {wire_count: 143}, expect: {mooring_line.wire_count: fail}}
      - {given: {breaking_load_kn: 216}, expect: {mooring_line.wire_count.required: 144}}
      - {given: {breaking_load_kn: 491}, expect: {mooring_line.wire_count.required: 216}}
      - {given: {steel_core: true}, expect: {mooring_line.wire_count.required: 186}}
  - title: 'Wires in a steel rope'
    subject: tow_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, rope_material: steel_wire, breaking_load_kn: 300}
    cases:
      - {given: {wire_count: 144}, expect: {tow_line.wire_count: pass, tow_line.wire_count.required: 144}}
      - {given: {wire_count: 143}, expect: {tow_line.wire_count: fail}}
      - {given: {breaking_load_kn: 216}, expect: {tow_line.wire_count.required: 144}}
      - {given: {breaking_load_kn: 491}, expect: {tow_line.wire_count.required: 216}}
      - {given: {steel_core: true}, expect: {tow_line.wire_count.required: 186}}
  - title: 'Own tow loads, supply vessels and the total length'
    subject: ships
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300}
    cases:
      - {given: {equipment_number: 650}, expect: {tow_line.strength.required: 370}}
      - {given: {equipment_number: 800}, expect: {tow_line.strength.required: 479}}
      - {given: {equipment_number: 50}, expect: {mooring_line.strength: refer}}
      - {given: {ship_type: bulk_carrier, equipment_number: 9000, equipment_side_area_m2: 300, mooring_side_area_m2: 10000, mooring_wind_speed_m_s: 21}, expect: {mooring_line.strength.required: 1275}}
      - {given: {ship_type: supply_vessel, rule_length_m: 70}, expect: {mooring_line.length.required: 90}}
      - {given: {ship_type: supply_vessel, rule_length_m: 170}, expect: {mooring_line.length.required: 167.4}}
      - {rows: {mooring_lines: [{mooring_line: m0, line_count: 2, line_length_m: 170}, {mooring_line: m1, line_count: 2, line_length_m: 190}]}, expect: {mooring_line.total_length: fail}}
      - {given: {ship_type: ro_ro, mooring_side_area_m2: 3000}, expect: {rule_mooring_wind_m_s: 23}}
