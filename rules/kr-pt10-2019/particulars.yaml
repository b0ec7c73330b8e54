# Length, breadth and block coefficient by their definitions. The recorded particulars stand in where
# the measurements behind them are not given.
constants:
  sea_water_t_m3: {value: 1.025, title: Density of sea water}
quantities:
  defined_length_m:
    title: Length L by its definition
    clause: Pt 10 Ch 1 102
    formula: clamp(summer_stem_to_rudder_m, 0.96 * summer_waterline_length_m, 0.97 * summer_waterline_length_m)
  defined_breadth_m:
    title: Breadth B by its definition
    clause: Pt 10 Ch 1 104
    formula: greatest_moulded_breadth_m
  rule_length_m: {clause: Pt 10 Ch 1 102, or_declared: true, formula: defined_length_m}
  breadth_m: {clause: Pt 10 Ch 1 104, or_declared: true, formula: defined_breadth_m}
  defined_block_coefficient:
    title: Block coefficient by its definition
    clause: Pt 10 Ch 1 111
    formula: displacement_t / sea_water_t_m3 / (rule_length_m * breadth_m * draught_m)
  waterlines_recorded: known(summer_waterline_length_m) or known(scantling_waterline_length_m)
---
force: screen
applies: waterlines_recorded
checks:
  particulars.rule_length:
    title: The recorded length agrees with its definition, to 0.1 m
    clause: Pt 10 Ch 1 102
    actual: round(recorded(rule_length_m), 1)
    at_least: round(defined_length_m, 1)
    fail_if: round(recorded(rule_length_m), 1) > round(defined_length_m, 1)
    unit: m
  particulars.breadth:
    title: The recorded breadth agrees with its definition, to 0.1 m
    clause: Pt 10 Ch 1 104
    actual: round(recorded(breadth_m), 1)
    at_least: round(defined_breadth_m, 1)
    fail_if: round(recorded(breadth_m), 1) > round(defined_breadth_m, 1)
    unit: m
  particulars.block_coefficient:
    title: The recorded block coefficient agrees with its definition, to two decimals
    clause: Pt 10 Ch 1 111
    actual: round(block_coefficient, 2)
    at_least: round(defined_block_coefficient, 2)
    fail_if: round(block_coefficient, 2) > round(defined_block_coefficient, 2)
