tables:
  tow_line_table:
    file: tow_lines.csv
    by:
      - {band: [en_from, en_to], closed: upper}
quantities:
  # The table stops rising, in length above 3600 and in load above 2530, so unknown deck cargo then changes nothing.
  required_tow_line_length_m: >-
    tow_line_table.length_m(credible_equipment_number
    if not known(line_equipment_number) and credible_equipment_number > 3600 else line_equipment_number)
  tow_breaking_load_kn:
    title: Rule breaking load of the tow line
    formula: >-
      tow_line_table.breaking_load_kn(credible_equipment_number
      if not known(line_equipment_number) and credible_equipment_number > 2530 else line_equipment_number)
---
subject: tow_lines
force: guidance
checks:
  tow_line.length:
    title: Length of the tow line
    actual: line_length_m
    at_least: required_tow_line_length_m
    unit: m
  tow_line.strength:
    title: Breaking load of the tow line
    actual: breaking_load_kn
    at_least: tow_breaking_load_kn
    unit: kN
    show: [line_equipment_number]
