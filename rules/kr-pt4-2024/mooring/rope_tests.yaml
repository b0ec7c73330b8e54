subject: rope_tests
tables:
  wire_test_load_table:
    clause: Pt 4 Ch 8 Table 4.8.13
    file: wire_test_loads.csv  # a row for each listed size; its band only serves to find it
    by:
      - {key: construction}
      - {band: [diameter_from, diameter_to], closed: lower}
  wire_construction_table:
    clause: Pt 4 Ch 8 Tables 4.8.14 and 4.8.15, Guidance Pt 4 Ch 8 506.1
    csv: |
      construction,area_factor,strand_efficiency,test_pieces,allowed_failures
      6x7,0.399,0.90,3,0
      6x12,0.252,0.88,6,1
      6x19,0.397,0.86,6,1
      6x24,0.358,0.87,8,1
      6x30,0.317,0.88,10,1
      6x37,0.395,0.85,12,1
      6xws36,0.429,0.80,19,2
    by:
      - {key: construction}
  single_wire_table:
    clause: Pt 4 Ch 8 Tables 4.8.12 and 4.8.16
    csv: |
      diameter_from,diameter_to,spread_mm,twists
      0.20,1.00,0.06,21
      1.00,2.24,0.09,20
      2.24,3.75,0.12,18
      3.75,4.50,0.14,17
    by:
      - {band: [diameter_from, diameter_to], closed: upper, ends: closed}
quantities:
  is_wire_rope: rope_construction not in ("fibre_3_strand", "fibre_8_strand")
  wire_test_load_kn:
    title: Breaking test load, from the table for a listed size and otherwise from the formula
    clause: Pt 4 Ch 8 506.3(2) and Guidance Pt 4 Ch 8 506.1
    formula: >-
      wire_test_load_table.load_kn(rope_construction, nominal_rope_mm)
      if wire_test_load_table.listed_mm(rope_construction, nominal_rope_mm) == nominal_rope_mm
      else wire_construction_table.area_factor(rope_construction)
      * wire_construction_table.strand_efficiency(rope_construction) * 1.47 * nominal_rope_mm ** 2
checks:
  rope_test.breaking_load:
    title: Breaking load in the test
    clause: Pt 4 Ch 8 506.3(2)
    actual: test_breaking_load_kn
    at_least: wire_test_load_kn if is_wire_rope else standard_breaking_load_kn
    unit: kN
    cited_as: [{when: not is_wire_rope, clause: Pt 4 Ch 8 607(4)}]
  rope_test.diameter:
    title: Measured diameter is within tolerance
    clause: Pt 4 Ch 8 504.2
    holds: >-
      1 <= measured_rope_mm / nominal_rope_mm <= (1.10 if nominal_rope_mm < 10 else 1.07) if is_wire_rope
      else 0.97 <= measured_rope_mm / nominal_rope_mm <= 1.03
    cited_as: [{when: not is_wire_rope, clause: Pt 4 Ch 8 606}]
    notes:
      - when: is_wire_rope and nominal_rope_mm == 10
        text: Exactly 10 mm is in neither printed range. The tighter tolerance is taken.
  rope_test.length:
    title: Length of the test piece
    clause: Pt 4 Ch 8 506.3(2)(C)
    actual: test_length_mm
    at_least: >-
      (300 if nominal_rope_mm <= 6 else clamp(30 * nominal_rope_mm, 600, 2000)) if is_wire_rope
      else min(30 * nominal_rope_mm, 1000)
    unit: mm
    cited_as: [{when: not is_wire_rope, clause: Pt 4 Ch 8 607(2)}]
  rope_test.strand_lead:
    title: Lead of the strands of a fibre rope
    clause: Pt 4 Ch 8 605.4
    applies: not is_wire_rope
    actual: strand_lead_mm
    less_than: (3.2 if rope_construction == "fibre_3_strand" else 3.5) * nominal_rope_mm
    unit: mm
  rope_test.make:
    title: The rope is of the specified materials and lay, free from defects, and sealed and marked
    clause: Pt 4 Ch 8 503, 508 and 509
    checklist: true
    cited_as: [{when: not is_wire_rope, clause: 'Pt 4 Ch 8 603 to 605, 608 and 609'}]
---
subject: rope_tests
applies: is_wire_rope
checks:
  rope_test.wire_spread:
    title: Spread in the diameter of the single wires
    clause: Pt 4 Ch 8 504.1
    actual: single_wire_spread_mm
    at_most: single_wire_table.spread_mm(single_wire_mm)
    unit: mm
  rope_test.wires_tested:
    title: Number of single wires tested
    clause: Pt 4 Ch 8 507.3
    actual: wires_tested
    at_least: wire_construction_table.test_pieces(rope_construction)
  rope_test.wires_failed:
    title: Number of single wires that failed a test
    clause: Pt 4 Ch 8 507.4
    actual: wires_failed
    at_most: wire_construction_table.allowed_failures(rope_construction)
  rope_test.twists:
    title: Twists of a single wire before it breaks
    clause: Pt 4 Ch 8 507.5(3)
    actual: deciding_twists
    at_least: single_wire_table.twists(single_wire_mm)
