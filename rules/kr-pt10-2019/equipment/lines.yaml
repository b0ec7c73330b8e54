# Mooring lines are a class requirement; the tow line is guidance (Table 10.22.1, note 2).
include:
  - iacs/mooring/line_checks
  - iacs/mooring/length_allowance
  - iacs/mooring/extra_lines
  - iacs/mooring/tow_lines
tables:
  extra_line_table: {clause: Pt 10 Table 10.22.2}
  mooring_line_table:
    clause: Pt 10 Table 10.22.1
    file: mooring_lines.csv
    by:
      - {band: [en_from, en_to], closed: upper}
  tow_line_table:
    clause: Pt 10 Table 10.22.1
    rows:
      - {en_from: 1480, en_to: 1570, length_m: 200}
      - {en_from: 1570, en_to: 1670, length_m: 200}
quantities:
  line_equipment_number:
    clause: Pt 10 Ch 22 101.1
    # The first has no value beyond the table, the second where the number is in doubt.
    formula: max(anchoring_number, credible_equipment_number)
  line_side_area_m2: equipment_side_area_m2
  required_mooring_line_count: mooring_line_table.count(line_equipment_number) + extra_mooring_line_count
  required_mooring_line_length_m: mooring_line_table.length_m(line_equipment_number)
  design_breaking_load_kn: {clause: Pt 10 Table 10.22.1, formula: mooring_line_table.breaking_load_kn(line_equipment_number)}
  required_tow_line_length_m:
    notes:
      - when: 1480 < equipment_number <= 1670
        text: Table 10.22.1 prints 200 m where Pt 4 Table 4.8.1 has 220. It is kept as printed.
checks:
  mooring_line.number: {clause: Pt 10 Ch 22 204.2, force: class}
  mooring_line.length: {clause: Pt 10 Ch 22 204.4, force: class}
  mooring_line.total_length: {clause: Pt 10 Ch 22 204.4, force: class}
  mooring_line.strength: {clause: Pt 10 Ch 22 204.1, force: class}
  tow_line.length: {clause: Pt 10 Table 10.22.1}
  tow_line.strength: {clause: Pt 10 Ch 22 204.1}
  mooring_line.material:
    subject: mooring_lines
    title: A mooring line is of wire or natural fibre
    clause: Pt 10 Ch 22 204.3
    applies: known(mooring_line)
    holds: rope_material in ("steel_wire", "manila", "sisal", "hemp")
    refer_if: rope_material not in ("steel_wire", "manila", "sisal", "hemp")
    refer_because: The requirements for synthetic rope are left to the Society.
