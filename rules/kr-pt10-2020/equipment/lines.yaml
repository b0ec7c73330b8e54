# Table 10.22.1 gives way to Pt 4 Ch 8: stronger mooring lines, which are no longer a condition of class.
include: [iacs/mooring/mooring_lines, iacs/mooring/rounded_deck_cargo, iacs/mooring/side_area_2020]
remove: [mooring_line.material]
tables:
  extra_line_table: {clause: Pt 4 Ch 8 204.2}
  mooring_line_table:
    clause: Pt 4 Ch 8 Table 4.8.1
    rows: [{en_from: 0, en_to: 50, count: 3, length_m: 80, breaking_load_kn: 37}]
  tow_line_table:
    clause: Pt 4 Ch 8 Table 4.8.1
    rows:
      - {en_from: 0, en_to: 50, length_m: 180, breaking_load_kn: 98}
      - {en_from: 1480, en_to: 1570, length_m: 220}
      - {en_from: 1570, en_to: 1670, length_m: 220}
quantities:
  line_equipment_number:
    clause: Pt 4 Ch 8 Table 4.8.1 note 2
    notes: ['Pt 10 now refers to Pt 4 Ch 8. Its figures are taken from the 2024 edition, without the later funnel term.']
  design_breaking_load_kn: {clause: Pt 10 Ch 22 204 and Pt 4 Table 4.8.1}
  required_tow_line_length_m: {notes: []}
---
clause: Pt 10 Ch 22 204 and Pt 4 Ch 8 204
force: guidance
checks:
  mooring_line.number: {}
  mooring_line.head_number: {}
  mooring_line.spring_number: {}
  mooring_line.length: {}
  mooring_line.total_length: {}
  mooring_line.strength: {}
  mooring_line.design_mbl: {}
  tow_line.length: {}
  tow_line.strength: {}
