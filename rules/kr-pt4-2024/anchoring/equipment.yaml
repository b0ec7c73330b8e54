include:
  - iacs/anchoring/table
  - iacs/anchoring/anchors
  - iacs/anchoring/chains
  - iacs/anchoring/grade
  - iacs/anchoring/division
tables:
  anchor_table:
    clause: Pt 4 Table 4.8.1
    # The first band has no floor.
    remove_rows: [{en_from: 50, en_to: 70}]
    rows:
      - {en_from: 0, en_to: 70, mass_kg: 180, chain_length_m: 220, grade_1_mm: 14, grade_2_mm: 12.5}
constants:
  bower_anchor_count: {clause: Pt 4 Table 4.8.1}
  anchor_mass_tolerance: {clause: Pt 4 Ch 8 202.1}
  stock_anchor_factor: {clause: Pt 4 Ch 8 202.2}
  hhp_anchor_factor: {clause: Pt 4 Ch 8 202.3}
  shhp_anchor_factor: {clause: Pt 4 Ch 8 202.4}
  shhp_greatest_mass_kg: {clause: Pt 4 Ch 8 202.4}
  anchor_wire_length_factor: {clause: Pt 4 Ch 8 203.6(1)}
  chain_shot_length_m: {clause: Pt 4 Ch 8 409.3}
  anchor_on_wire_factor: {value: 1.25, clause: Pt 4 Ch 8 203.6(2), title: Mass of an anchor on wire over that on chain}
quantities:
  outside_anchoring_scope:
    clause: Guidance Pt 4 Ch 8 101.1
    formula: no_propulsion or gross_tonnage <= 100 or ship_type == "naval"
  table_entry_number:
    notes:
      - when: outside_anchoring_scope
        text: Guidance Pt 4 Ch 8 101.1 confines this equipment to self-propelled civil ships over 100 GT, so it is only a reference here.
  required_anchor_count:
    clause: Guidance Pt 4 Ch 8 201.1(2)
    formula: 1 if single_anchor and takes_tug_number and rule_length_m < 45 else bower_anchor_count
    notes:
      - when: single_anchor and takes_tug_number and rule_length_m < 45
        text: One anchor is enough only for a tug used for towing alone, with the second anchor and cable held ready.
  sized_by_anchor_table:
    clause: Pt 4 Table 4.8.1 Note 4
    formula: not sized_by_direct_force
  ordinary_anchor_mass_kg:
    clause: Pt 4 Ch 8 203.6(2)
    formula: table_anchor_mass_kg * (anchor_on_wire_factor if anchors_on_wire else 1)
checks:
  anchor.count:
    clause: Pt 4 Ch 8 101.1 and Table 4.8.1
    cited_as: [{when: outside_anchoring_scope, basis: reference}]
  anchor.total_mass:
    clause: Pt 4 Ch 8 202.1
    cited_as: [{when: outside_anchoring_scope, basis: reference}]
  anchor.mass:
    clause: Pt 4 Ch 8 202
    cited_as: [{when: outside_anchoring_scope, basis: reference}]
  anchor.excess_mass: {clause: Pt 4 Ch 8 202.1}
  anchor.shhp_mass: {clause: Pt 4 Ch 8 202.4 and 302(3)}
  chain.length:
    clause: Pt 4 Ch 8 101.1 and Table 4.8.1
    cited_as: [{when: outside_anchoring_scope, basis: reference}]
  chain.diameter:
    clause: Pt 4 Ch 8 203.1 and Table 4.8.1
    cited_as: [{when: outside_anchoring_scope, basis: reference}]
  chain.grade: {clause: Pt 4 Ch 8 203.1}
  chain.division: {clause: Pt 4 Ch 8 203.4}
