clause: Ch 1 Sec 2 [2.1.1]
constants:
  gravity_m_s2: {value: 9.81, clause: Ch 5 Symbols, title: Acceleration of gravity}
  sea_density_t_m3: {value: 1.025, title: Density of sea water}
functions:
  rounded_net_thickness:
    title: Required net thickness, once the gross is rounded to the nearest half millimetre
    clause: Ch 1 Sec 1 [3.1.1]
    of: [net_mm, addition_mm]
    formula: round(2 * (net_mm + addition_mm)) / 2 - addition_mm
quantities:
  length_l1_m: min(rule_length_m, 200)
  length_l2_m: min(rule_length_m, 120)
  rule_draught_m:
    title: Draught T for scantlings
    clause: Ch 1 Sec 1 [1.1.4]
    formula: first(scantling_draught_m, draught_m)
  displacement_block_coefficient: displacement_t / (sea_density_t_m3 * rule_length_m * breadth_m * draught_m)
  rule_block_coefficient:
    title: Block coefficient CB
    formula: first(block_coefficient, displacement_block_coefficient)
    notes:
      - when: abs(block_coefficient - displacement_block_coefficient) > 0.01
        text: The recorded block coefficient is used, but the displacement gives one that differs by over 0.01.
  waterline_rule_length_m:
    title: Rule length from the summer load waterline
    clause: Ch 1 Sec 2 [3.1]
    formula: >-
      0.97 * waterline_length_m if no_rudder_stock
      else clamp(stem_to_rudder_m, 0.96 * waterline_length_m, 0.97 * waterline_length_m)
  in_part_b_scope:
    title: Covered by Part B rather than by NR600, the rules for small ships
    clause: Ch 1 Sec 1 [1.1.1]
    formula: >-
      rule_length_m >= 90 or alternate_loading or ship_type in ("gas_carrier", "dredger")
      or (rule_length_m >= 65 and deadweight_t > 0.3 * displacement_t)
  standard_superstructure_height_m:
    clause: Ch 1 Sec 2 Tab 2
    formula: 1.8 + 0.01 * (clamp(freeboard_length_m, 75, 125) - 75)
  standard_quarterdeck_height_m:
    clause: Ch 1 Sec 2 Tab 2
    formula: >-
      0.9 + 0.00667 * max(freeboard_length_m - 30, 0) if freeboard_length_m < 75
      else 1.2 + 0.012 * (min(freeboard_length_m, 125) - 75)
checks:
  particulars.rule_length:
    title: Rule length against the waterline
    clause: Ch 1 Sec 2 [3.1]
    applies: known(waterline_length_m)
    actual: rule_length_m
    at_least: waterline_rule_length_m - 0.005
    unit: m
    notes: [Half a centimetre is allowed for the rounding of the recorded length.]
  particulars.scantling_draught:
    title: Scantling draught against the summer draught
    clause: Ch 1 Sec 1 [1.1.4]
    applies: known(scantling_draught_m)
    actual: scantling_draught_m
    at_least: draught_m
    unit: m
  particulars.block_coefficient:
    title: Recorded block coefficient against the displacement
    force: screen
    applies: known(block_coefficient) and known(displacement_block_coefficient)
    actual: block_coefficient
    at_least: displacement_block_coefficient - 0.01
    notes: ['A block coefficient recorded too low understates the wave loads. The allowance of 0.01 is ours.']
