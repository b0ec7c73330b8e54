subject: tank_members
constants:
  least_overpressure_m: {clause: Pt 10 Ch 15 202}
quantities:
  # The flow-through head moves from the tanker Guidance into the Rules, and reaches every deep tank and tankers' girders.
  takes_flow_through_head:
    clause: Pt 10 Ch 15 202 and 203; Ch 24 201.1, 302.1 and 601.1; Pt 3 Ch 15 202 and 203
    formula: flow_through_ballast_exchange and tank_kind in ("deep_tank", "double_hull_deep_tank", "part_3_deep_tank")
  flow_through_head_m:
    clause: Pt 10 Ch 15 202, Table 10.24.1 and Pt 3 Ch 15 202
    formula: surging_overflow_head_m if is_part_3_tank else overflow_head_m + large_tank_head_m
    notes:
      - when: not is_part_3_tank and large_tank_head_m > 0
        text: Pt 10 does not say how the large-tank head joins h4. It is added in full, which asks more than the 0.85 of Pt 3.
  # The 7 and 8 mm minima are confined to large tanks.
  large_tank_side_m: {clause: Guidance Pt 10 Ch 23 108, formula: 0.1 * rule_length_m + 5.0}
  takes_minimum_thickness:
    clause: Guidance Pt 10 Ch 23 108
    formula: in_oil_tanker and (tank_length_m > large_tank_side_m or tank_width_m > large_tank_side_m)
