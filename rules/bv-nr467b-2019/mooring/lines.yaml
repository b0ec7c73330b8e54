# Tow and mooring lines are no condition of class (Ch 9 App 2 [1.1.1]).
include:
  - iacs/mooring/line_checks
  - iacs/mooring/length_allowance
  - iacs/mooring/extra_lines
  - iacs/mooring/mooring_lines
  - iacs/mooring/side_area_2016
  - iacs/mooring/tow_lines
  - iacs/mooring/fibre_ropes
  - iacs/mooring/synthetic_margin
  - iacs/mooring/wire_make
constants:
  steel_cored_wire_count: {value: 186, title: Least number of wires round a steel core, clause: 'Ch 9 App 2 [2.3.2]'}
tables:
  extra_line_table: {clause: Ch 9 App 2 Tab 4}
  mooring_line_table: {clause: Ch 9 App 2 Tab 1}
  tow_line_table:
    clause: Ch 9 App 2 Tab 1 and Tab 2
    rows:
      - {en_from: 600, en_to: 660, breaking_load_kn: 370}
      - {en_from: 780, en_to: 840, breaking_load_kn: 479}
  wire_make_table:
    clause: Ch 9 App 2 Tab 3
    # Exactly 216 and 490 kN are in no printed band; they take the row that asks more.
    by:
      - {band: [load_from, load_to], closed: lower}
  synthetic_margin:
    clause: Ch 9 App 2 [2.5.3]
    csv: |
      material,factor
      polypropylene,1.3
      polyamide|other_synthetic,1.2
    by:
      - {key: material}
quantities:
  line_equipment_number: {clause: 'Ch 9 App 2 [2.1.1]'}
  extra_mooring_line_count:
    clause: Ch 9 App 2 [2.6.1]
    notes:
      - when: counted_deck_cargo_m2 > 0
        text: Deck cargo is counted in the ratio A/EN, following [2.1.1]. The note to Tab 4 could be read as leaving it out.
  takes_reduced_mooring_wind:
    clause: Ch 9 App 2 [2.7.3]
    formula: ship_type in ("passenger_ship", "ro_ro_passenger", "ro_ro", "car_carrier")
  mooring_emergence_m: {clause: 'Ch 9 App 2 [2.7.2]'}
  mooring_side_area_m2: {clause: 'Ch 9 App 2 [2.7.2]'}
  wind_breaking_load_kn: {clause: 'Ch 9 App 2 [2.7.4]'}
  count_breaking_load_kn: {clause: 'Ch 9 App 2 [2.7.6]'}
  spring_line_count: {clause: 'Ch 9 App 2 [2.7.7]'}
  unreduced_mooring_line_m:
    clause: Ch 9 App 2 Tab 1 and [2.7.5]
    formula: long_mooring_line_m if moored_by_side_area else mooring_line_table.length_m(line_equipment_number)
  required_mooring_line_length_m:
    clause: Ch 9 App 2 [2.4.2]
    formula: >-
      min(unreduced_mooring_line_m, rule_length_m + 20) if ship_type == "supply_vessel"
      else unreduced_mooring_line_m
  shortest_mooring_line_m:
    clause: Ch 9 App 2 [2.4.1]
    formula: min((1 - mooring_length_allowance) * unreduced_mooring_line_m, required_mooring_line_length_m)
checks:
  mooring_line.number:
    clause: Ch 9 App 2 Tab 1 and [2.6.1]
    cited_as: [{when: moored_by_side_area, clause: 'Ch 9 App 2 [2.7.6] and [2.7.7]'}]
  mooring_line.head_number: {clause: 'Ch 9 App 2 [2.7.6]'}
  mooring_line.spring_number: {clause: 'Ch 9 App 2 [2.7.7]'}
  mooring_line.length: {clause: 'Ch 9 App 2 [2.4]'}
  mooring_line.total_length:
    clause: Ch 9 App 2 [2.4.1]
    # Where a line is short, BV asks for more than the rule total, not merely as much.
    fail_if: >-
      counted_mooring_length_m == required_mooring_line_count * required_mooring_line_length_m
      and sum(mooring_lines, line_count if line_length_m >= required_mooring_line_length_m else 0)
      < required_mooring_line_count
  mooring_line.strength:
    clause: Ch 9 App 2 Tab 1
    cited_as: [{when: moored_by_side_area, clause: 'Ch 9 App 2 [2.7.4]'}]
  mooring_line.synthetic_strength: {clause: 'Ch 9 App 2 [2.5.3]'}
  mooring_line.fibre_diameter: {clause: 'Ch 9 App 2 [2.5.4]'}
  mooring_line.wire_count: {clause: 'Ch 9 App 2 [2.3]'}
  tow_line.length: {clause: Ch 9 App 2 Tab 1 and Tab 2}
  tow_line.strength: {clause: Ch 9 App 2 Tab 1 and Tab 2}
  tow_line.synthetic_strength: {clause: 'Ch 9 App 2 [2.5.3]'}
  tow_line.fibre_diameter: {clause: 'Ch 9 App 2 [2.5.4]'}
  tow_line.wire_count: {clause: 'Ch 9 App 2 [2.3]'}
