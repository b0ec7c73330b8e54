subject: local_members
clause: Ch 7 Sec 1 Tab 2
applies: under_local_rules and not on_cover
tables:
  least_plating_table:
    title: Least net thickness, as base + per_length L sqrt(k) + per_root_k sqrt(k) + per_spacing s
    clause: Ch 7 Sec 1 Tab 2, Ch 8 Sec 1 Tab 7, Sec 2 Tab 7
    file: least-plating.csv
    by: [{key: plating}]
functions:
  least_plating:
    of: [row]
    formula: >-
      least_plating_table.base_mm(row) + least_plating_table.per_spacing(row) * spacing_m
      + (least_plating_table.per_length(row) * min(rule_length_m, 300) + least_plating_table.per_root_k(row)) * root_k
  least_floor_web: {clause: Ch 7 Sec 3 Tab 6, of: [], formula: 1.5 * cbrt(rule_length_m * root_k)}
quantities:
  root_k: sqrt(material_factor)
  is_light_plating: >-
    plating_role == "accommodation_deck" or plating_role in ("transverse_bulkhead", "collision_bulkhead") and not bounds_tank
    or ship_part == "aft_peak" and plating_role in ("wash_plate", "engine_platform")
  least_plating_row:
    formula: >-
      "keel" if plating_role == "keel"
      else ("bottom_longitudinal" if framing == "longitudinal" else "bottom_transverse") if plating_role in ("bottom", "bilge", "sea_chest")
      else ("peak_inner_bottom" if in_peak else "inner_bottom" if ship_part == "central" else "engine_inner_bottom") if plating_role == "inner_bottom"
      else "side" if plating_role in ("side", "sheer_strake")
      else "upper_side_or_end_deck" if plating_role in ("upper_side", "cross_deck", "end_deck") or ship_part == "fore_peak" and plating_place == "deck"
      else ("deck_longitudinal" if framing == "longitudinal" else "deck_transverse") if plating_role in ("strength_deck", "stringer_plate")
      else ("light_under_120" if rule_length_m < 120 else "light_from_120") if is_light_plating
      else "heavy_under_120" if rule_length_m < 120 else "heavy_from_120"
    notes: [{when: 'plating_role in ("bilge", "sea_chest")', text: The table has no row for this plating; that of the bottom is taken.}]
  tabled_least_mm: least_plating(least_plating_row)
  deck_end_share:
    formula: 1 if in_peak else clamp((abs(local_place - 0.5) - 0.2) / 0.3, 0, 1)
    notes: [{when: 0 < deck_end_share < 1, text: 'The deck is tapered to the ends of the rule length, which asks a little more than tapering to the peak bulkheads.'}]
  least_is_in_part_d: >-
    not in_peak and (ship_type in ("passenger_ship", "ro_ro_passenger") and least_plating_row in ("inner_bottom", "side")
    or ship_type in ("passenger_ship", "ro_ro_passenger", "ro_ro", "car_carrier", "gas_carrier")
    and plating_role in ("strength_deck", "stringer_plate", "cross_deck", "end_deck")
    or ship_type == "gas_carrier" and plating_role in ("transverse_bulkhead", "collision_bulkhead", "longitudinal_bulkhead", "wash_plate", "sloping_plate"))
  grab_allowance_mm:
    clause: Ch 7 Sec 1 [2.4.1]
    formula: 2 if plating_role == "inner_bottom" and (space == "dry_bulk_hold" or other_space == "dry_bulk_hold") and not wooden_ceiling else 0
  least_plate_mm:
    formula: >-
      refer("The least thickness for this type of ship is in Pt D") if least_is_in_part_d
      else least_girder_web_mm if plating_role == "girder_web"
      else least_peak_shell_mm if in_peak and on_shell
      else fore_wash_plate_mm if ship_part == "fore_peak" and plating_role == "wash_plate"
      else tabled_least_mm + deck_end_share * (least_plating("upper_side_or_end_deck") - tabled_least_mm)
      if plating_role in ("strength_deck", "stringer_plate")
      else 8 * spacing_m * root_k if plating_role == "cargo_deck" and ship_part != "fore_peak"
      else 4.5 if plating_role == "vehicle_deck" and ship_part != "fore_peak"
      else max(tabled_least_mm, least_engine_platform_mm) + grab_allowance_mm
  least_stiffener_web_mm:
    clause: Ch 7 Sec 2 [2.2.1], Ch 8 Sec 1 Tab 7, Sec 2 Tab 8
    formula: >-
      1.5 * cbrt(length_l2_m * root_k) if in_peak
      else 0.8 + 0.004 * rule_length_m * root_k + 4.5 * spacing_m if rule_length_m < 120 else 1.6 + 2.2 * root_k + spacing_m
  cube_root_term: cbrt(rule_length_m * root_k)
  square_root_term: sqrt(rule_length_m * root_k)
  least_centre_girder_mm: {clause: Ch 7 Sec 3 Tab 6, formula: (2.0 if local_amidships else 1.7) * cube_root_term}
  least_bottom_girder_mm:
    clause: Ch 7 Sec 3 Tab 6, Tab 7
    formula: >-
      0 if girder_kind == "other" else least_centre_girder_mm if girder_kind == "centre_girder"
      else 1.4 * cube_root_term if girder_kind == "side_girder" else least_floor_web() if girder_kind == "floor"
      else max(1.5 + 0.8 * square_root_term, least_centre_girder_mm) if girder_kind == "duct_keel"
      else (1 if local_amidships else 0.9) * square_root_term if girder_kind == "margin_plate"
      else (6 if girder_kind == "single_bottom_centre" else 5) - (0 if local_amidships else 1.5) + 0.05 * length_l2_m * root_k
  least_girder_web_mm:
    clause: Ch 7 Sec 3 [2.1]
    formula: max(3.7 + 0.015 * length_l2_m * root_k, least_bottom_girder_mm, least_engine_room_web_mm, least_aft_floor_mm)
  break_increase:
    clause: Ch 7 Sec 1 [2.5.3], [2.5.4], [2.6.2], [2.6.3], Ch 8 Sec 4 [1.5.2]
    formula: >-
      (0.4 if 0.25 <= local_place <= 0.75 else 0.3) if superstructure_break == "long"
      else 0.3 if superstructure_break == "quarterdeck"
      else 0.15 if superstructure_break == "short" and 0.2 <= local_place <= 0.8 else 0
  unbroken_strake_mm: max(adjacent_net_mm, least_plate_mm, pressure_plate_mm) if break_increase > 0 else adjacent_net_mm
checks:
  plating.minimum:
    title: Least net thickness of a plate
    applies: is_plate
    actual: net_thickness_mm
    at_least: rounded_net_thickness(least_plate_mm, plate_addition_mm)
    unit: mm
    cited_as:
      - {when: plating_role == "girder_web", clause: 'Ch 7 Sec 3 [2.1]'}
      - {when: ship_part == "fore_peak", clause: 'Ch 8 Sec 1 [2]'}
      - {when: ship_part == "aft_peak", clause: Ch 8 Sec 2 Tab 7}
  plating.adjacent:
    title: Bilge, sheer strake or stringer plate against the plating beside it
    clause: Ch 7 Sec 1 [2.3.3], [2.5], [2.6]
    applies: is_plate and not in_peak and plating_role in ("bilge", "sheer_strake", "stringer_plate")
    actual: net_thickness_mm
    at_least: >-
      (1 + break_increase) * unbroken_strake_mm if superstructure_break == "quarterdeck"
      else unbroken_strake_mm + min(break_increase * unbroken_strake_mm, 2.5 if break_increase == 0.3 else 4.5)
    unit: mm
  stiffener.minimum_web:
    title: Least net web thickness of a stiffener
    clause: Ch 7 Sec 2 [2.2.1]
    applies: is_stiffener and profile != "corrugation"
    actual: net_web_mm
    at_least: min(rounded_net_thickness(least_stiffener_web_mm, web_addition_mm), net_thickness_mm)
    unit: mm
  girder.minimum_web:
    title: Least net web thickness of a girder
    clause: Ch 7 Sec 3 [2.1], Ch 8 Sec 3 [2.2], [3.2]
    applies: is_girder
    actual: net_web_mm
    at_least: rounded_net_thickness(least_girder_web_mm, web_addition_mm)
    unit: mm
  girder.minimum_flange:
    title: Least net flange thickness in a single bottom
    clause: Ch 7 Sec 3 [2.1.3]
    applies: is_girder and girder_kind in ("single_bottom_centre", "single_bottom_other")
    actual: flange_thickness_mm - web_addition_mm
    at_least: rounded_net_thickness(least_bottom_girder_mm, web_addition_mm)
    unit: mm
