include: [iacs/hatches/small]
subject: small_hatches
tables:
  small_hatch_table: {clause: Pt 4 Ch 9 Table 4.9.1}
quantities:
  older_ship_in_scope:
    clause: Pt 4 Ch 9 101.2
    formula: >-
      exposed and rule_length_m >= 100 and serves_fore_peak and ship_type in ("bulk_carrier", "ore_carrier",
      "combination_carrier", "general_cargo", "refrigerated_cargo")
    notes: [Ore carriers are read as bulk carriers and refrigerated ships as general dry cargo ships.]
  on_fore_deck:
    clause: Pt 4 Ch 9 101
    formula: >-
      exposed and not open_container_hold
      and (on_low_fore_deck if contract_date >= date("2004-01-01") else older_ship_in_scope)
  round_cover_mm:
    clause: Guidance Pt 4 Ch 9 202
    formula: 6.0 if cover_material != "aluminium" else refer("A cover that is not of steel is judged by equivalence")
  small_coaming_net_mm:
    clause: Pt 4 Ch 2 106.1 and 107.1
    formula: >-
      coaming_thickness_mm - hatch_corrosion_table.addition_mm(hatch_corrosion_group, "hatch_coaming")
      if cover_material == "steel" else coaming_thickness_mm if cover_material == "stainless_steel"
      else refer("A coaming that is not of steel is judged by equivalence")
    notes: ['The chapter''s scantlings are net unless it says otherwise, so this one is read as net.']
checks:
  small_hatch.coaming_height:
    clause: Pt 4 Ch 2 103
    refer_if: coaming_height_mm < required_small_coaming_mm
    refer_because: The Society may accept a lower coaming under a gasketed steel cover.
  small_hatch.coaming_thickness:
    title: Net thickness of a small hatch's coaming
    clause: Pt 4 Ch 2 405.5
    applies: hatch_position in ("position_1", "position_2") and coaming_height_mm > 0
    actual: small_coaming_net_mm
    at_least: >-
      min(4 + 0.05 * rule_length_m, 9) if opening_area_m2 < 1.5
      else refer("From 1.5 m2 the coaming is judged by 402: record it as a cargo hatch")
    unit: mm
  small_hatch.coaming_rigidity:
    title: The tall or long coaming is stiffened, or rigid by its shape
    clause: Pt 4 Ch 2 405.5
    applies: hatch_position in ("position_1", "position_2") and (coaming_height_mm > 800 or longer_side_mm > 1200)
    checklist: true
  small_hatch.fore_deck_plating: {clause: Pt 4 Ch 9 202}
  small_hatch.primary_bars: {clause: Pt 4 Ch 9 202.1}
  small_hatch.secondary_bars: {clause: Pt 4 Ch 9 202.1}
  small_hatch.coaming_stiffener: {clause: Pt 4 Ch 9 202.2}
  small_hatch.primary_securing: {clause: Pt 4 Ch 9 201.3 and 203}
  small_hatch.fork_thickness: {clause: Pt 4 Ch 9 204.3}
  small_hatch.closing: {clause: Pt 4 Ch 9 202.1 and 204.1 to 204.3}
  small_hatch.hinges: {clause: Pt 4 Ch 9 204.4 and 204.5}
  small_hatch.secondary_securing: {clause: Pt 4 Ch 9 205}
  small_hatch.escape: {clause: Guidance Pt 4 Ch 9 201}
