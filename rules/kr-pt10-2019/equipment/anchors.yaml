include:
  - iacs/anchoring/number
  - iacs/anchoring/tug
  - iacs/anchoring/table
  - iacs/anchoring/anchors
  - iacs/anchoring/chains
  - iacs/anchoring/grade
tables:
  anchor_table:
    clause: Pt 10 Table 10.22.1
    rows: [{en_from: 175, en_to: 205, grade_2_mm: 20}]
constants:
  greatest_small_ship_number: {value: 1670, title: End of Table 10.22.1, clause: Pt 10 Ch 22 101.2}
  anchor_mass_tolerance: {clause: Pt 10 Ch 22 202.1}
  stock_anchor_factor: {clause: Pt 10 Ch 22 202.2}
  hhp_anchor_factor: {clause: Pt 10 Ch 22 202.3}
  shhp_anchor_factor: {clause: Pt 10 Ch 22 202.4}
  shhp_greatest_mass_kg: {clause: Pt 10 Ch 22 202.4}
quantities:
  equipment_number:
    clause: Pt 10 Ch 22 201
    formula: >-
      round(displacement_t ** (2/3)) + round(equipment_front_factor * equipment_front_area_m2)
      + round(equipment_side_factor * equipment_side_area_m2)
    notes:
      - Each term of the equipment number is rounded to the nearest whole number, by Guidance Pt 4 Ch 8 201.2, whose wording is unclear.
  table_entry_number:
    clause: Pt 10 Ch 22 101.2
    formula: >-
      equipment_number if equipment_number <= greatest_small_ship_number
      else refer("Above equipment number 1670 the equipment is left to the Society")
  grade_2_diameter_mm:
    notes:
      - when: 175 < equipment_number <= 205
        text: Table 10.22.1 prints 20 mm for Grade 2 where Pt 4 Table 4.8.1 has 20.5. It is kept as printed.
  table_chain_length_m:
    formula: >-
      refer("This edition has no option of wire in place of chain") if anchors_on_wire
      else anchor_table.chain_length_m(anchoring_number)
  ordinary_anchor_mass_kg:
    clause: Pt 10 Ch 22 203
    formula: refer("This edition has no option of wire in place of chain") if anchors_on_wire else table_anchor_mass_kg
checks:
  anchor.count: {clause: Pt 10 Ch 22 101.1}
  anchor.total_mass: {clause: Pt 10 Ch 22 202.1}
  anchor.mass: {clause: Pt 10 Ch 22 202}
  anchor.excess_mass: {clause: Pt 10 Ch 22 202.1}
  anchor.shhp_mass:
    clause: Pt 10 Ch 22 202.4
    refer_if: mass_kg > shhp_greatest_mass_kg
    refer_because: The limit holds in general, so a heavier anchor is for the Society to judge
  chain.length: {clause: Pt 10 Ch 22 101.1 and Table 10.22.1}
  chain.diameter: {clause: Pt 10 Ch 22 203 and Table 10.22.1}
  chain.grade: {clause: Pt 10 Ch 22 203}
