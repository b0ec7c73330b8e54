# Bulkheads of deep tanks (Pt 10 Ch 15, Pt 3 Ch 15) and of tankers' tanks (Ch 23, Ch 24).
subject: tank_members
constants:
  least_overpressure_m: {value: 2.5, title: Least overpressure head in flow-through exchange, clause: Guidance Pt 10 Ch 24 201.1}
  tank_plate_addition_mm: {value: 2.5, title: Addition in the plating formulas, clause: Pt 10 Ch 15 202}
quantities:
  is_part_3_tank: tank_kind == "part_3_deep_tank"
  is_double_hull_tank: tank_kind in ("double_hull_deep_tank", "double_hull_cargo_tank")
  height_to_overflow_m: height_to_tank_top_m + overflow_above_tank_m
  ordinary_head_m:
    title: The greater of the two ordinary heads
    clause: Pt 10 Ch 15 202 and Table 10.24.1
    formula: >-
      max(height_to_hatch_top_m + large_tank_head_m, 0.3 * sqrt(rule_length_m)) if tank_kind == "double_hull_cargo_tank"
      else max(height_to_tank_top_m + overflow_above_tank_m / 2 + large_tank_head_m, 0.7 * (height_to_overflow_m + 2.0))
  overflow_head_m:
    title: Head to the top of the overflow, with the overpressure
    formula: height_to_overflow_m + max(overflow_overpressure_m, least_overpressure_m)
  takes_flow_through_head:
    title: The member is sized for flow-through exchange
    clause: Guidance Pt 10 Ch 24 201.1 and 302.1
    formula: flow_through_ballast_exchange and tank_kind == "double_hull_deep_tank" and tank_member_kind != "girder"
  surging_overflow_head_m:
    title: The greater of the overflow head and 0.85 of it with the large-tank head
    formula: max(overflow_head_m, 0.85 * (overflow_head_m + large_tank_head_m))
  flow_through_head_m:
    title: Head in flow-through exchange
    clause: Guidance Pt 10 Ch 24 201.1
    formula: surging_overflow_head_m
    notes: ['h4 is printed as 0.85 (h4 + Δh). The inner head is read as h3.']
  design_head_m:
    title: Design head h
    formula: >-
      refer("The scantling formulas of Pt 10 Ch 23 are not held") if tank_kind == "single_hull_cargo_tank"
      else max(ordinary_head_m, flow_through_head_m if takes_flow_through_head else 0)
  part_3_other_head_m:
    title: The greatest head other than h1
    clause: Pt 3 Ch 15 202
    formula: max(part_3_h2_h3_m, flow_through_head_m if takes_flow_through_head else 0)
    notes: ['The text omits the heads and coefficients of Pt 3 Ch 15, so they are inputs. Each head is tried with its own C2.']
  required_tank_plating_mm:
    formula: >-
      tank_plate_addition_mm + member_spacing_m * (
      part_3_c1 * max(part_3_c2_for_h1 * sqrt(part_3_h1_m), part_3_plating_c2 * sqrt(part_3_other_head_m))
      if is_part_3_tank else 3.6 * sqrt(design_head_m))
  required_tank_stiffener_cm3:
    formula: >-
      end_fixity_factor * member_spacing_m * member_span_m ** 2 * (
      125 * part_3_c1 * max(part_3_c2_for_h1 * part_3_h1_m, member_material_factor / 18 * part_3_other_head_m)
      if is_part_3_tank else (7 if is_double_hull_tank else 1) * design_head_m)
  takes_minimum_thickness:
    title: The least thicknesses of an oil tanker apply
    clause: Pt 10 Ch 23 108
    formula: in_oil_tanker
  in_oil_tanker:
    formula: tank_kind not in ("deep_tank", "part_3_deep_tank") or ship_type == "oil_tanker"
    notes: ['Every recorded tank of an oil tanker, double hull or not, is taken to lie in her cargo oil spaces.']
checks:
  tank.plating:
    title: Thickness of tank bulkhead plating
    clause: Pt 10 Ch 15 202
    applies: tank_member_kind == "plating"
    actual: built_thickness_mm
    at_least: required_tank_plating_mm
    unit: mm
    cited_as:
      - {when: is_part_3_tank, clause: Pt 3 Ch 15 202}
      - {when: is_double_hull_tank, clause: Pt 10 Ch 24 201.1}
  tank.stiffener:
    title: Section modulus of a tank bulkhead stiffener
    clause: Pt 10 Ch 15 203
    applies: tank_member_kind == "stiffener"
    actual: built_modulus_cm3
    at_least: required_tank_stiffener_cm3
    unit: cm3
    cited_as:
      - {when: is_part_3_tank, clause: Pt 3 Ch 15 203.1}
      - {when: is_double_hull_tank, clause: Pt 10 Ch 24 302.1}
  tank.girder:
    title: Section modulus of a tank girder
    clause: Pt 10 Ch 24 601.1
    applies: tank_member_kind == "girder"
    actual: built_modulus_cm3
    at_least: >-
      7.13 * member_spacing_m * design_head_m * member_span_m ** 2 if is_double_hull_tank
      else refer("Only the girder formula for double-hull tankers is held")
    unit: cm3
  tank.minimum_thickness:
    title: Least thickness of a member in an oil tanker's tank
    clause: Pt 10 Ch 23 108(4) and (6)
    applies: takes_minimum_thickness
    actual: built_thickness_mm
    at_least: 8 if tank_member_kind in ("plating", "girder", "girder_tie") else 7
    unit: mm
