include:
  - iacs/mooring/line_checks
  - iacs/mooring/tow_lines
  - iacs/mooring/fibre_ropes
  - iacs/mooring/wire_make
constants:
  steel_cored_wire_count: {value: 216, title: Least number of wires round a steel core, clause: Pt III 4.2.1.2}
  tradable_rope_load_kn: {value: 490, title: Breaking load above which number may be traded for strength, clause: Pt III 4.1.3}
  synthetic_rope_factor: {value: 0.0742, title: Factor in the strength of a synthetic rope, clause: Pt III 4.1.4}
  least_elongation_pct: {value: 30, title: Least elongation put into that formula, clause: Pt III 4.1.4}
tables:
  mooring_line_table:
    clause: Pt III Table 4.1.2
    file: mooring_lines.csv
    by:
      - {band: [en_from, en_to], closed: upper, ends: closed}
  tow_line_table:
    clause: Pt III Table 4.1.2
    remove_rows: [{en_from: 50, en_to: 70}, {en_from: 3800, en_to: 16000}]
    rows:
      - {en_from: 30, en_to: 40, length_m: 120, breaking_load_kn: 65}
      - {en_from: 40, en_to: 49, length_m: 150, breaking_load_kn: 81}
      - {en_from: 49, en_to: 70, length_m: 180, breaking_load_kn: 98}
      - {en_from: 450, en_to: 500, breaking_load_kn: 276}
      - {en_from: 3800, en_to: 4000, length_m: 300, breaking_load_kn: 1471}
  wire_make_table: {clause: Pt III 4.2.1.2}
quantities:
  line_equipment_number: {clause: Pt III 4.1.2, formula: credible_equipment_number}
  table_mooring_line_count:
    clause: Pt III 4.1.2
    formula: >-
      max(mooring_line_table.count(line_equipment_number),
      6 if rule_length_m > 180 else (4 if rule_length_m > 90 else 0))
  table_breaking_load_kn:
    clause: Pt III Table 4.1.2
    formula: mooring_line_table.breaking_load_kn(line_equipment_number)
  mooring_lines_traded:
    clause: Pt III 4.1.3
    formula: known(adjusted_mooring_line_count) and table_breaking_load_kn > tradable_rope_load_kn
  required_mooring_line_count:
    clause: Pt III 4.1.2 and 4.1.3
    formula: max(adjusted_mooring_line_count, 6) if mooring_lines_traded else table_mooring_line_count
  design_breaking_load_kn:
    title: Rule breaking load of a mooring line
    clause: Pt III 4.1.2 and 4.1.3
    formula: >-
      max(table_breaking_load_kn * table_mooring_line_count / required_mooring_line_count, tradable_rope_load_kn)
      if mooring_lines_traded else table_breaking_load_kn
  required_mooring_line_length_m:
    clause: Pt III Table 4.1.2
    formula: mooring_line_table.length_m(line_equipment_number)
  shortest_mooring_line_m: {clause: Pt III 4.1.2, formula: required_mooring_line_length_m}
checks:
  mooring_line.number: {clause: Pt III 4.1.2, force: class}
  mooring_line.length: {clause: Pt III 4.1.2, force: class}
  mooring_line.strength: {clause: Pt III 4.1.2, force: class}
  mooring_line.synthetic_strength: {clause: Pt III 4.1.4, force: class}
  mooring_line.fibre_diameter: {clause: Pt III 4.2.1.1, force: class}
  mooring_line.wire_count: {clause: Pt III 4.2.1.2, force: class}
  tow_line.length: {clause: Pt III 5.2.1.1, force: class, applies: line_equipment_number > 30}
  tow_line.strength:
    clause: Pt III 5.2.1.1
    force: class
    applies: line_equipment_number > 30
    refer_if: 450 < line_equipment_number <= 500 and known(breaking_load_kn) and 276 <= breaking_load_kn < 277
    refer_because: The table prints 276 kN where the IACS table has 277.
  tow_line.synthetic_strength: {clause: Pt III 5.2.1.2, force: class}
  tow_line.fibre_diameter: {clause: Pt III 5.2.1.2, force: class}
  tow_line.wire_count: {clause: Pt III 5.2.1.2, force: class}
---
subject: mooring_lines
quantities:
  synthetic_breaking_load_kn:
    clause: Pt III 4.1.4
    formula: synthetic_rope_factor * max(elongation_pct, least_elongation_pct) * design_breaking_load_kn ** (8/9)
checks:
  mooring_line.hemp:
    title: A hemp mooring line is used only up to equipment number 205
    clause: Pt III 4.2.1.3
    applies: known(mooring_line) and rope_material == "hemp"
    holds: line_equipment_number <= 205
    refer_if: line_equipment_number > 205
    refer_because: PRS considers hemp case by case above equipment number 205.
---
subject: tow_lines
quantities:
  synthetic_breaking_load_kn:
    clause: Pt III 4.1.4
    formula: synthetic_rope_factor * max(elongation_pct, least_elongation_pct) * tow_breaking_load_kn ** (8/9)
checks:
  tow_line.hemp:
    title: A hemp tow line is used only up to equipment number 205
    clause: Pt III 5.2.1.2
    applies: known(tow_line) and rope_material == "hemp"
    holds: line_equipment_number <= 205
    refer_if: line_equipment_number > 205
    refer_because: PRS considers hemp case by case above equipment number 205.
