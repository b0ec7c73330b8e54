# Clauses carry the numbers of the amended text. Pt CS 23.1, for small ships, asks the same.
include:
  - iacs/anchoring/table
  - iacs/anchoring/anchors
  - iacs/anchoring/chains
  - iacs/anchoring/grade
tables:
  anchor_table:
    clause: Pt C Table C27.1
    notes:
      - The ClassNK text omits Table C27.1. Its figures are borrowed from KR Pt 4 Table 4.8.1, the IACS common table.
constants:
  bower_anchor_count: {clause: Pt C 27.1.3-2}
  anchor_mass_tolerance: {clause: Pt C 27.1.3-4}
  stock_anchor_factor: {clause: Pt C 27.1.3-5}
  hhp_anchor_factor: {clause: Pt C 27.1.3-6}
  shhp_anchor_factor: {clause: Pt C 27.1.3-7}
  shhp_greatest_mass_kg: {clause: Pt C 27.1.3-7}
  anchor_wire_length_factor: {clause: Guidance C27.1.4(1)}
checks:
  anchor.count: {clause: Pt C 27.1.3-2}
  anchor.total_mass: {clause: Pt C 27.1.3-4}
  anchor.mass: {clause: Pt C 27.1.3}
  anchor.excess_mass: {clause: Pt C 27.1.3-4}
  anchor.shhp_mass: {clause: Pt C 27.1.3-7}
  chain.length: {clause: Pt C 27.1.4-1}
  chain.diameter: {clause: Pt C 27.1.4-1}
  chain.grade: {clause: Pt C 27.1.4-2}
  chain.studless:
    subject: chains
    title: Bower chain is stud link chain
    clause: Pt C 27.1.4-2
    applies: chain_use == "bower" and cable_kind != "wire" and known(diameter_mm)
    holds: cable_kind == "stud_link"
