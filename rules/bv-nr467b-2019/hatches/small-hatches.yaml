include: [iacs/hatches/small]
subject: small_hatches
tables:
  small_hatch_table: {clause: Ch 8 Sec 8 Tab 1}
quantities:
  on_fore_deck: {clause: 'Ch 8 Sec 8 [1.2.2]', formula: on_low_fore_deck}
  round_cover_mm:
    clause: Ch 8 Sec 8 [3.2.4]
    formula: 'refer("A round cover is judged by Sec 7 [4]: record it as a cargo hatch")'
checks:
  small_hatch.scope:
    title: An opening of more than 2.5 m2
    clause: Ch 8 Sec 7 [1.2.1] and Sec 8 [1.1.1]
    applies: exposed and opening_area_m2 > 2.5
    holds: 'refer("Sec 7 governs a hatch of this size: record it as a cargo hatch")'
  small_hatch.coaming_height:
    clause: Ch 8 Sec 8 [2.1.2]
    applies: hatch_position in ("position_1", "position_2") and not swing_bolts
  small_hatch.cover_thickness:
    title: Thickness of a small cover against the deck round it
    clause: Ch 8 Sec 8 [2.1.3] and [3.2.1]
    applies: exposed
    actual: cover_thickness_mm
    at_least: adjacent_plating_mm
    unit: mm
    refer_if: cover_material == "aluminium"
    refer_because: A cover that is not of steel is judged by equivalence.
  small_hatch.device_count:
    title: Securing devices on each side of a small cover
    clause: Ch 8 Sec 8 [2.1.4]
    applies: exposed
    actual: devices_per_side
    at_least: 1
  small_hatch.tightness:
    title: The cover is weathertight (watertight to a hold, bolted to a ballast tank or cofferdam) on a continuous gasket, with no sharp edges and, unless bolted, metal contacts
    clause: Ch 8 Sec 8 [2.1] and [2.2]
    applies: exposed
    checklist: true
  small_hatch.enclosed_cover:
    title: The cover is as strong as its deck and as tight as the spaces beside it; a tight one that is not bolted has metal contacts
    clause: Ch 8 Sec 8 [4.1]
    applies: not exposed
    checklist: true
  small_hatch.fore_deck_plating: {clause: 'Ch 8 Sec 8 [3.2.2]'}
  small_hatch.primary_bars: {clause: 'Ch 8 Sec 8 [3.2.2]'}
  small_hatch.secondary_bars: {clause: 'Ch 8 Sec 8 [3.2.2]'}
  small_hatch.coaming_stiffener: {clause: 'Ch 8 Sec 8 [3.2.3]'}
  small_hatch.primary_securing: {clause: 'Ch 8 Sec 8 [3.1.1] and [3.4.1]'}
  small_hatch.fork_thickness: {clause: 'Ch 8 Sec 8 [3.4.3]'}
  small_hatch.closing: {clause: 'Ch 8 Sec 8 [3.2.2], [3.3.1], [3.4.2] and [3.4.3]'}
  small_hatch.hinges: {clause: 'Ch 8 Sec 8 [3.4.4] and [3.4.5]'}
  small_hatch.secondary_securing: {clause: 'Ch 8 Sec 8 [3.5.1]'}
  small_hatch.escape: {clause: 'Ch 8 Sec 8 [3.1.1]'}
