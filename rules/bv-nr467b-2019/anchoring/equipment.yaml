include:
  - iacs/anchoring/table
  - iacs/anchoring/anchors
  - iacs/anchoring/chains
  - iacs/anchoring/grade
  - iacs/anchoring/division
tables:
  anchor_table:
    clause: Ch 9 Sec 4 Tab 1
    by:
      - {band: [en_from, en_to], closed: lower}
    rows:
      - en_from: 30
        en_to: 50
        mass_kg: 120
        chain_length_m: 192.5
        grade_1_mm: 12.5
        grade_2_mm: 11
        note: From Tab 2. BV accepts ships with an equipment number under 50 case by case.
constants:
  bower_anchor_count: {clause: Ch 9 Sec 4 Tab 1}
  anchor_mass_tolerance: {clause: 'Ch 9 Sec 4 [2.1.2]'}
  stock_anchor_factor: {clause: 'Ch 9 Sec 4 [2.1.2]'}
  hhp_anchor_factor: {clause: 'Ch 9 Sec 4 [2.1.3]'}
  shhp_anchor_factor: {clause: 'Ch 9 Sec 4 [2.1.3]'}
  shhp_greatest_mass_kg: {clause: 'Ch 9 Sec 4 [2.1.3]'}
  anchor_wire_length_factor: {clause: 'Ch 9 Sec 4 [2.2.5]'}
  chain_shot_length_m: {clause: 'Ch 9 Sec 4 [2.2.4]'}
quantities:
  # A number just under a band's lower edge lies in the line above. Tab 1 starts at 50.
  number_one_line_up:
    title: A number in the line of Tab 1 above this ship's
    clause: 'Ch 9 Sec 4 [1.2.1]'
    formula: equipment_number if equipment_number < 70 else anchor_table.en_from(equipment_number) - 1
  number_two_lines_up:
    title: A number two lines of Tab 1 above this ship's
    clause: 'Ch 9 Sec 4 [1.2.1]'
    formula: number_one_line_up if number_one_line_up < 70 else anchor_table.en_from(number_one_line_up) - 1
  table_entry_number:
    clause: 'Ch 9 Sec 4 [1.2.1]'
    formula: >-
      number_one_line_up if navigation == "coastal"
      else number_two_lines_up if navigation == "sheltered" else equipment_number
    notes:
      - when: navigation in ("coastal", "sheltered")
        text: Tab 1 is entered one line higher for a coastal area and two for a sheltered one, but never above its first line.
  takes_mass_tolerance:
    subject: anchors
    clause: 'Ch 9 Sec 4 [2.1.2] and [2.1.3]'
    formula: anchor_type == "stockless"
checks:
  anchor.count: {clause: 'Ch 9 Sec 4 [1.2.1] and Tab 1'}
  anchor.total_mass: {clause: 'Ch 9 Sec 4 [2.1.2]'}
  anchor.mass: {clause: 'Ch 9 Sec 4 [2.1.2] and [2.1.3]'}
  anchor.excess_mass: {clause: 'Ch 9 Sec 4 [2.1.2]'}
  anchor.shhp_mass:
    clause: 'Ch 9 Sec 4 [2.1.3]'
    refer_if: mass_kg > shhp_greatest_mass_kg
    refer_because: The limit holds in general, so a heavier anchor is for BV to judge
  chain.length: {clause: 'Ch 9 Sec 4 [1.2.1] and Tab 1'}
  chain.diameter: {clause: 'Ch 9 Sec 4 [2.2.2]'}
  chain.grade: {clause: 'Ch 9 Sec 4 [2.2.1]', holds: grade > 1}
  chain.division: {clause: 'Ch 9 Sec 4 [2.2.4]'}
  chain.studless:
    subject: chains
    title: Studless chain only below equipment number 90
    clause: 'Ch 9 Sec 4 [2.2.3]'
    applies: chain_use == "bower" and cable_kind == "studless"
    actual: equipment_number
    less_than: 90
