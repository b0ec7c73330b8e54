# Tow and mooring lines are no condition of class (Table 4.8.1, note 2).
include:
  - iacs/mooring/line_checks
  - iacs/mooring/length_allowance
  - iacs/mooring/extra_lines
  - iacs/mooring/mooring_lines
  - iacs/mooring/rounded_deck_cargo
  - iacs/mooring/side_area_2020
  - iacs/mooring/tow_lines
tables:
  extra_line_table: {clause: Pt 4 Ch 8 204.2}
  mooring_line_table:
    clause: Pt 4 Ch 8 Table 4.8.1
    rows: [{en_from: 0, en_to: 50, count: 3, length_m: 80, breaking_load_kn: 37}]  # band A1 has no floor
  tow_line_table:
    clause: Pt 4 Ch 8 Table 4.8.1
    rows: [{en_from: 0, en_to: 50, length_m: 180, breaking_load_kn: 98}]
quantities:
  line_equipment_number: {clause: Pt 4 Ch 8 Table 4.8.1 note 2}
  mooring_emergence_m: {clause: Guidance Pt 4 Ch 8 201.6}
  mooring_side_area_m2: {clause: Guidance Pt 4 Ch 8 201.6}
  wind_breaking_load_kn: {clause: Guidance Pt 4 Ch 8 201.6(1)}
  count_breaking_load_kn: {clause: Guidance Pt 4 Ch 8 201.6(2)}
  spring_line_count: {clause: Guidance Pt 4 Ch 8 201.6(2)}
  tow_breaking_load_kn:
    notes:
      - when: 3210 < first(line_equipment_number, credible_equipment_number) <= 3600
        text: Printed as 471 kN; read as 1471, which the same row gives in kg.
      - when: first(line_equipment_number, credible_equipment_number) > 3800
        text: The cell is blank in the text. It is read as merged with the one above, as BV's table confirms.
  required_tow_line_length_m:
    notes:
      - when: first(line_equipment_number, credible_equipment_number) > 5200
        text: The cell is blank in the text. It is read as merged with the one above, as BV's table confirms.
checks:
  mooring_line.number:
    clause: Pt 4 Ch 8 204.2
    cited_as: [{when: moored_by_side_area, clause: Guidance Pt 4 Ch 8 201.6(2)}]
  mooring_line.head_number: {clause: Guidance Pt 4 Ch 8 201.6(2)}
  mooring_line.spring_number: {clause: Guidance Pt 4 Ch 8 201.6(2)}
  mooring_line.length:
    clause: Pt 4 Ch 8 204.3
    cited_as: [{when: moored_by_side_area, clause: Guidance Pt 4 Ch 8 201.6(3)}]
  mooring_line.total_length:
    clause: Pt 4 Ch 8 204.3
    cited_as: [{when: moored_by_side_area, clause: Guidance Pt 4 Ch 8 201.6(3)}]
  mooring_line.strength:
    clause: Pt 4 Ch 8 204.1
    cited_as: [{when: moored_by_side_area, clause: Guidance Pt 4 Ch 8 201.6(1)}]
    notes:
      - when: known(rope_material) and rope_material in ("polyamide", "polypropylene", "other_synthetic")
        text: KR leaves any margin for synthetic rope to IACS Rec. 10, which is not held. None is applied.
  mooring_line.design_mbl: {clause: Pt 4 Ch 10 102.6}
  mooring_line.overstrength:
    subject: mooring_lines
    title: A synthetic line is at most 5 % stronger than the ship design minimum breaking load
    clause: Pt 4 Ch 10 102.7
    force: guidance
    applies: >-
      known(ship_design_mbl_kn) and known(mooring_line)
      and rope_material in ("polyamide", "polypropylene", "other_synthetic")
    actual: breaking_load_kn
    at_most: 1.05 * design_breaking_load_kn
    unit: kN
  tow_line.length: {clause: Pt 4 Ch 8 Table 4.8.1}
  tow_line.strength: {clause: Pt 4 Ch 8 204.1}
