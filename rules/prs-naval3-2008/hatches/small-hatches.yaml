include: [iacs/hatches/small]
subject: small_hatches
tables:
  small_hatch_table: {clause: Table 7.6.5.1-2}
  stamped_cover_table:
    title: Stamped covers
    clause: Table 7.6.5.1-1
    csv: |
      size,depth_mm,steel_mm,aluminium_mm,note:aluminium_mm
      450x600,25,4,4,The cell is blank; it is read as merged with the one for steel.
      600x600,28,4,4,The cell is blank; it is read as merged with the one for steel.
      700x700,40,4,6,
      800x800,55,4,6,
    by: [{key: size}]
quantities:
  in_forward_quarter:
    clause: 7.6.5.1
    formula: hatch_x_m >= rule_length_m - 0.25 * freeboard_length_m
  on_fore_deck: {clause: 7.6.5.1, formula: exposed and in_forward_quarter and freeboard_length_m > 80}
  securing_is_ruled: {clause: 7.6.5, formula: exposed}
  round_cover_mm:
    clause: 7.6.5.1.4
    formula: refer("A cover that is not rectangular is for PRS to consider")
  required_small_coaming_mm:
    clause: 7.6.3 and 11.3.5
    formula: >-
      (450 if prs_service_mark == "III" else 600) if hatch_position == "position_1"
      else (380 if prs_service_mark == "III" else 450)
  stamped_size:
    clause: Table 7.6.5.1-1
    formula: >-
      ("450x600" if shorter_side_mm <= 450 else "600x600") if longer_side_mm <= 600
      else "700x700" if longer_side_mm <= 700 else "800x800"
  counts_as_stamped:
    clause: 7.6.5.1.1
    formula: stamped_depth_mm > 0 and longer_side_mm <= 800 and stamped_depth_mm >= stamped_cover_table.depth_mm(stamped_size)
checks:
  small_hatch.coaming_height: {clause: 7.6.3 and 11.3.5}
  small_hatch.cover_thickness:
    title: Thickness of a small cover
    clause: 7.6.5.1.1
    applies: exposed
    actual: cover_thickness_mm
    at_least: >-
      round_cover_mm if opening_shape == "round"
      else (stamped_cover_table.aluminium_mm(stamped_size) if cover_material == "aluminium"
      else stamped_cover_table.steel_mm(stamped_size)) if counts_as_stamped
      else max(0.01 * cover_panel_mm, 6) if cover_material != "aluminium"
      else refer("A cover that is not of steel is for PRS to approve")
    unit: mm
  small_hatch.fore_deck_plating: {clause: 7.6.5.1.1}
  small_hatch.primary_bars: {clause: 7.6.5.1.1}
  small_hatch.secondary_bars: {clause: 7.6.5.1.1}
  small_hatch.coaming_stiffener: {clause: 7.6.5.1.3}
  small_hatch.primary_securing:
    clause: 7.6.5 and 7.6.5.2.1
    refer_if: primary_securing == "wedge_dogs" or emergency_escape and primary_securing != "central_locking"
    refer_because: Dogs with wedges need the consent of PRS, and for an emergency exit only a central lock is named.
  small_hatch.fork_thickness: {clause: 7.6.5.3.3}
  small_hatch.closing: {clause: 7.6.5.1.2 and 7.6.5.3}
  small_hatch.hinges: {clause: 7.6.5.3.4, applies: exposed and in_forward_quarter}
  small_hatch.secondary_securing: {clause: 7.6.5.4, applies: exposed and in_forward_quarter and not emergency_escape}
  small_hatch.escape: {clause: 7.6.6}
  small_hatch.tightness:
    title: The cover is hinged to its coaming, worked from outside, held when open, and weathertight (gastight where required)
    clause: 7.6.4, 7.6.6 and 7.6.7
    applies: exposed
    checklist: true
