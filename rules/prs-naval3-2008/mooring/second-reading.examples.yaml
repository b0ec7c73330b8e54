# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Tow line at a band edge
    subject: tow_lines
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, rope_material: steel_wire, breaking_load_kn: 836, line_length_m: 200}
    cases:
      - {given: {equipment_number: 1480}, expect: {tow_line.length.required: 200, tow_line.strength.required: 836, tow_line.strength: pass}}
      - {given: {equipment_number: 1480.4}, expect: {tow_line.length.required: 220, tow_line.strength.required: 888, tow_line.strength: fail}}
  - title: Mooring line at a band edge
    subject: mooring_lines
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, rope_material: steel_wire}
    cases:
      - {given: {equipment_number: 1480}, expect: {mooring_line.length.required: 180, mooring_line.strength.required: 324}}
      - {given: {equipment_number: 1480.4}, expect: {mooring_line.length.required: 190, mooring_line.strength.required: 324}}
  - title: 'Number of lines, with those added for side area'
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, funnel_front_area_m2: 0}
    cases:
      - {given: {equipment_number: 1480}, expect: {mooring_line.number.required: 4}}
      - {given: {equipment_number: 1480.4}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_number: 300, rule_length_m: 90}, expect: {mooring_line.number.required: 3}}
      - {given: {equipment_number: 300, rule_length_m: 90.1}, expect: {mooring_line.number.required: 4}}
      - {given: {equipment_number: 300, rule_length_m: 180}, expect: {mooring_line.number.required: 4}}
      - {given: {equipment_number: 300, rule_length_m: 180.1}, expect: {mooring_line.number.required: 6}}
  - title: Synthetic ropes
    subject: mooring_lines
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, equipment_number: 1000}
    cases:
      - {given: {rope_material: polyamide, breaking_load_kn: 260, elongation_pct: 35}, expect: {mooring_line.synthetic_strength: fail, mooring_line.synthetic_strength.required: 326.4266}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 260, elongation_pct: 35}, expect: {mooring_line.synthetic_strength: fail, mooring_line.synthetic_strength.required: 326.4266}}
      - {given: {rope_material: other_synthetic, breaking_load_kn: 260, elongation_pct: 35}, expect: {mooring_line.synthetic_strength: fail, mooring_line.synthetic_strength.required: 326.4266}}
  - title: 'A declared number that is low, within its band and beyond'
    subject: tow_lines
    given: {ship_type: general_cargo, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, breaking_load_kn: 306}
    cases:
      - {given: {equipment_number: 520}, expect: {tow_line.strength: pass}}
      - {given: {equipment_number: 300}, expect: {tow_line.strength: refer}}
