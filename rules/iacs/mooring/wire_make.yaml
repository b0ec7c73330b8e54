# Stronger wire ropes need more wires, to stay flexible. A book supplies steel_cored_wire_count.
tables:
  wire_make_table:
    csv: |
      load_from,load_to,count
      ,216,72
      216,490,144
      490,,216
    by:
      - {band: [load_from, load_to], closed: upper}
---
subject: mooring_lines
force: guidance
checks:
  mooring_line.wire_count:
    title: Number of wires in a steel mooring line
    applies: known(mooring_line) and rope_material == "steel_wire"
    actual: wire_count
    at_least: steel_cored_wire_count if steel_core else wire_make_table.count(breaking_load_kn)
---
subject: tow_lines
force: guidance
checks:
  tow_line.wire_count:
    title: Number of wires in a steel tow line
    applies: known(tow_line) and rope_material == "steel_wire"
    actual: wire_count
    at_least: steel_cored_wire_count if steel_core else wire_make_table.count(breaking_load_kn)
