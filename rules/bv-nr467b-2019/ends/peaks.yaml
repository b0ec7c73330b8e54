# The pressure formulas of Ch 8 Sec 1 and 2 are those of Ch 7 with other loads and factors: see `in_peak` there.
subject: local_members
clause: Ch 8 Sec 1 [2], Sec 2 [3.2]
applies: under_local_rules and in_peak
quantities:
  least_peak_shell_mm:
    clause: Ch 8 Sec 1 Tab 7, Tab 10, Sec 2 Tab 7
    formula: >-
      (1 if plating_role != "upper_side" else 0.9 if ship_part == "fore_peak" else 0.8) * (0.03 * min(rule_length_m, 300) + 5.5) * root_k
      - (1 if rule_length_m <= 65 else 0 if rule_length_m >= 90 else 3 - rule_length_m / (32.5 if ship_part == "fore_peak" else 30))
  fore_wash_plate_mm:
    clause: Ch 8 Sec 1 [2.9.1], [2.10.3]
    formula: max(6.5 + 0.013 * length_l1_m, least_fore_floor_web() if local_z_m < fore_floor_height_m else 0)
  least_aft_floor_mm:
    clause: Ch 8 Sec 2 [3.2.2]
    formula: 6.5 + 0.02 * length_l2_m * root_k if ship_part == "aft_peak" and girder_kind in ("floor", "single_bottom_other") else 0
  is_fore_side_girder: ship_part == "fore_peak" and is_girder and plating_role == "side" and framing == "longitudinal"
checks:
  peak.wash_stiffener:
    title: Net section modulus of a stiffener of a wash bulkhead or open platform
    clause: Ch 8 Sec 1 [2.10.4], Sec 2 Tab 8
    applies: is_stiffener and plating_role == "wash_plate"
    actual: net_modulus_cm3
    at_least: 3.5 * spacing_m * span_m ** 2 * material_factor * max(greatest(member_loads, loaded_spaces.tank_top_z_m) - local_z_m, 0)
    unit: cm3
  peak.side_girder_depth:
    title: Depth of a side girder in the fore peak
    clause: Ch 8 Sec 1 [2.7.2]
    applies: is_fore_side_girder
    actual: web_height_mm
    at_least: 2.5 * (180 + rule_length_m)
    unit: mm
  peak.side_girder_web:
    title: Net web thickness of a side girder in the fore peak
    clause: Ch 8 Sec 1 [2.7.2]
    applies: is_fore_side_girder
    actual: net_web_mm
    at_least: rounded_net_thickness((6 + 0.018 * rule_length_m) * root_k, web_addition_mm)
    unit: mm
---
subject: wash_girders
checks:
  peak.wash_girder:
    title: Net section modulus of a girder of the fore peak's centreline wash bulkhead
    clause: Ch 8 Sec 1 [2.10.5]
    applies: under_local_rules
    actual: wash_girder_modulus_cm3
    at_least: >-
      0.5 * required_modulus_cm3 if ship_part == "fore_peak" and is_girder and on_shell and plating_faces == "sideways"
      else refer("The member named is not a side transverse or side girder of the fore peak")
    unit: cm3
