# IACS UR S2 Rev.2: the main particulars are taken at the scantling draught.
quantities:
  defined_length_m:
    formula: >-
      0.97 * scantling_waterline_length_m if has_no_rudder_stock
      else clamp(scantling_stem_to_rudder_m, 0.96 * scantling_waterline_length_m, 0.97 * scantling_waterline_length_m)
  defined_breadth_m: scantling_breadth_m
  defined_block_coefficient: >-
    scantling_displacement_t / sea_water_t_m3 / (rule_length_m * breadth_m * scantling_draught_m)
checks:
  particulars.scantling_draught:
    title: The scantling draught is no less than the summer draught
    clause: Pt 10 Ch 1 115
    applies: known(scantling_draught_m) or waterlines_recorded
    actual: scantling_draught_m
    at_least: draught_m
    unit: m
