# Ch 22 gives way to Pt 4 Ch 8. Its 2024 edition is the one held; the funnel term, which came later, is left out.
include: [iacs/anchoring/division]
remove: [greatest_small_ship_number]
tables:
  anchor_table:
    clause: Pt 4 Table 4.8.1
    rows:
      - {en_from: 0, en_to: 50, mass_kg: 180, chain_length_m: 220, grade_1_mm: 14, grade_2_mm: 12.5}
      - {en_from: 175, en_to: 205, grade_2_mm: 20.5}
constants:
  anchor_on_wire_factor: {value: 1.25, clause: Pt 4 Ch 8 203.6(2), title: Mass of an anchor on wire over that on chain}
quantities:
  table_entry_number:
    clause: Pt 10 Ch 22 101.1
    formula: equipment_number
    notes: ['Pt 10 now refers to Pt 4 Ch 8. Its figures are taken from the 2024 edition, without the later funnel term.']
  grade_2_diameter_mm: {notes: []}
  table_chain_length_m: anchor_table.chain_length_m(anchoring_number)
  ordinary_anchor_mass_kg:
    clause: Pt 4 Ch 8 203.6(2)
    formula: table_anchor_mass_kg * (anchor_on_wire_factor if anchors_on_wire else 1)
checks:
  chain.length: {clause: Pt 10 Ch 22 101.1 and Pt 4 Table 4.8.1}
  chain.diameter: {clause: Pt 10 Ch 22 203 and Pt 4 Table 4.8.1}
  chain.division: {clause: Pt 10 Ch 22 203 and Pt 4 Ch 8 203.4}
