examples:
  - title: 'Table ends, misprints and the 1275 kN limit'
    subject: ships
    given: {ship_type: bulk_carrier, equipment_number: 40, equipment_side_area_m2: 20}
    cases:
      - {expect: {mooring_line.strength.required: 37, tow_line.strength.required: 98}}
      - {given: {equipment_number: 3300}, expect: {tow_line.strength.required: 1471}}
      - {given: {equipment_number: 15000}, expect: {tow_line.length.required: 300}}
      - {given: {equipment_number: 650}, expect: {tow_line.strength.required: 371}}
      - {given: {ship_type: bulk_carrier, equipment_number: 9000, equipment_side_area_m2: 300, mooring_side_area_m2: 10000, mooring_wind_speed_m_s: 21}, expect: {mooring_line.strength.required: 1275}}
      - {given: {equipment_number: 1060, equipment_side_area_m2: 300, deck_cargo_side_area_m2: 4}, expect: {mooring_line.strength.required: 250}}
  - title: 'A synthetic line is 100 to 105 % of the design load'
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, ship_design_mbl_kn: 260, rope_material: polyamide}
    cases:
      - {given: {breaking_load_kn: 273}, expect: {mooring_line.overstrength: pass, mooring_line.overstrength.required: 273}}
      - {given: {breaking_load_kn: 273.1}, expect: {mooring_line.overstrength: fail}}
      - {given: {breaking_load_kn: 260}, expect: {mooring_line.strength: pass, mooring_line.strength.required: 260}}
      - {given: {breaking_load_kn: 259.9}, expect: {mooring_line.strength: fail}}
