# Small hatches under every book (IACS UR S26). An edition says which hatches count as on the fore deck.
subject: small_hatches
tables:
  small_hatch_table:
    title: Gross scantlings of small steel covers on the fore deck
    notes: [A cover between two nominal sizes takes the larger.]
    csv: |
      size,plate_mm,primaries,primary_height_mm,primary_mm,secondaries,secondary_height_mm,secondary_mm
      630x630,8,0,,,0,,
      630x830,8,1,100,8,0,,
      830x830,8,1,100,10,0,,
      1030x1030,8,1,120,12,2,80,8
      1330x1330,8,2,150,12,2,100,10
    by: [{key: size}]
quantities:
  exposed: hatch_position != "enclosed"
  in_forward_quarter: hatch_x_m >= 0.75 * rule_length_m
  on_low_fore_deck: >-
    exposed and in_forward_quarter and rule_length_m >= 80 and above_waterline_m < min(0.1 * rule_length_m, 22)
  securing_is_ruled: on_fore_deck
  longer_side_mm: max(opening_length_mm, opening_breadth_mm)
  shorter_side_mm: min(opening_length_mm, opening_breadth_mm)
  opening_area_m2: opening_length_mm * opening_breadth_mm / 1e6 * (pi / 4 if opening_shape == "round" else 1)
  nominal_size: >-
    refer("A cover that is not of steel is judged by equivalence") if cover_material == "aluminium"
    else "630x630" if longer_side_mm <= 630
    else ("630x830" if shorter_side_mm <= 630 else "830x830") if longer_side_mm <= 830
    else "1030x1030" if longer_side_mm <= 1030
    else "1330x1330" if longer_side_mm <= 1330
    else refer("The cover is larger than any in the table")
  required_primaries: small_hatch_table.primaries(nominal_size)
  required_secondaries: small_hatch_table.secondaries(nominal_size)
  required_small_coaming_mm: 600 if hatch_position == "position_1" else 450
checks:
  small_hatch.coaming_height:
    title: Height of a small hatch's coaming
    applies: hatch_position in ("position_1", "position_2")
    actual: coaming_height_mm
    at_least: required_small_coaming_mm
    unit: mm
  small_hatch.fore_deck_plating:
    title: Thickness of a small cover on the fore deck
    applies: on_fore_deck
    actual: cover_thickness_mm
    at_least: small_hatch_table.plate_mm(nominal_size) if opening_shape == "rectangular" else round_cover_mm
    unit: mm
  small_hatch.primary_bars:
    title: Primary stiffeners of a small cover on the fore deck are as many and as large as tabled
    applies: on_fore_deck and opening_shape == "rectangular" and longer_side_mm > 630
    holds: >-
      primary_bars >= required_primaries
      and primary_bar_height_mm >= small_hatch_table.primary_height_mm(nominal_size)
      and primary_bar_thickness_mm >= small_hatch_table.primary_mm(nominal_size)
  small_hatch.secondary_bars:
    title: Secondary stiffeners of a small cover on the fore deck are as many and as large as tabled
    applies: on_fore_deck and opening_shape == "rectangular" and longer_side_mm > 830
    holds: >-
      secondary_bars >= required_secondaries
      and secondary_bar_height_mm >= small_hatch_table.secondary_height_mm(nominal_size)
      and secondary_bar_thickness_mm >= small_hatch_table.secondary_mm(nominal_size)
  small_hatch.coaming_stiffener:
    title: Distance from the coaming's top to its horizontal stiffener
    applies: securing_is_ruled and coaming_height_mm > 190
    actual: coaming_stiffener_drop_mm
    at_most: 190
    unit: mm
    notes: [The limit is printed as 170 to 190 mm; the upper figure is used.]
  small_hatch.primary_securing:
    title: The cover is secured by butterfly nuts, quick-acting cleats or a central lock; an escape hatch by a quick-acting lock
    applies: securing_is_ruled
    holds: >-
      primary_securing == "central_locking"
      or not emergency_escape and primary_securing in ("butterfly_nuts", "quick_acting_cleats")
    refer_if: emergency_escape and primary_securing == "quick_acting_cleats"
    refer_because: For escape hatches the book sets aside the clause on cleats, and names only a central lock as quick-acting.
  small_hatch.fork_thickness:
    title: Thickness of unstiffened forks for butterfly nuts
    applies: securing_is_ruled and primary_securing == "butterfly_nuts" and not forks_stiffened and not emergency_escape
    actual: fork_thickness_mm
    at_least: 16
    unit: mm
  small_hatch.closing:
    title: The gasket has metal contacts by each device and in line with the stiffeners, one person secures it without tools, and forks retain their nuts
    applies: securing_is_ruled
    checklist: true
  small_hatch.hinges:
    title: The hinges are placed so that green seas tend to close the cover
    applies: on_fore_deck
    checklist: true
  small_hatch.secondary_securing:
    title: An independent second device is fitted opposite the hinges
    applies: on_fore_deck and not emergency_escape
    checklist: true
  small_hatch.escape:
    title: The escape hatch can be opened from both sides
    applies: securing_is_ruled and emergency_escape
    checklist: true
