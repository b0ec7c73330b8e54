include: [iacs/hatches/tarpaulins]
subject: portable_covers
quantities:
  tarpaulin_relief:
    clause: Pt 4 Ch 8 705 and 706
    formula: 1 if tarpaulin_proofing == "tar" else 0.85
  required_tarpaulin_g_m2:
    clause: Pt 4 Ch 8 705
    formula: (650 if tarpaulin_grade == "A" else 490) * tarpaulin_relief
  required_tarpaulin_kg:
    clause: Pt 4 Ch 8 706
    formula: (80 if tarpaulin_grade == "A" else 60) * tarpaulin_relief
checks:
  hatch.tarpaulin_layers: {clause: Pt 4 Ch 2 606.1}
  hatch.tarpaulin_mass:
    clause: Pt 4 Ch 8 705
    refer_if: required_tarpaulin_g_m2 <= tarpaulin_mass_g_m2 < required_tarpaulin_g_m2 / tarpaulin_relief
    refer_because: Enough only with the relief to 85 %, which depends on the properties of the waterproofing.
  hatch.tarpaulin_quality: {clause: 'Pt 4 Ch 8 703, 704, 707 and 708; Ch 2 606.2'}
  hatch.wedges: {clause: Pt 4 Ch 2 606.2}
  hatch.locking_bars: {clause: Pt 4 Ch 2 606.5}
  hatch.coaming_angle: {clause: Pt 4 Ch 2 401.2}
---
subject: portable_covers
applies: hatch_rules_apply
checks:
  hatch.tarpaulin_strength:
    title: Breaking load of the tarpaulin cloth
    clause: Pt 4 Ch 8 706
    applies: tarpaulin_fibre == "vegetable"
    actual: tarpaulin_strength_kg
    at_least: required_tarpaulin_kg
    unit: kg
    refer_if: required_tarpaulin_kg <= tarpaulin_strength_kg < required_tarpaulin_kg / tarpaulin_relief
    refer_because: Enough only with the relief to 85 %, which depends on the properties of the waterproofing.
  hatch.board_thickness:
    title: Thickness of wooden boards
    clause: Pt 4 Ch 2 603.1
    applies: cover_type == "wooden"
    actual: board_thickness_mm
    at_least: 60
    unit: mm
    refer_if: portable_span_m > 1.5 and board_thickness_mm >= 60
    refer_because: The thickness is given for spans of up to 1.5 m.
  hatch.beam_bearing:
    title: Bearing surface of a portable beam
    clause: Pt 4 Ch 2 604.1
    applies: cover_type == "wooden"
    actual: beam_bearing_mm
    at_least: 75
    unit: mm
  hatch.end_depth:
    title: Depth of a portable beam or pontoon at its supports
    clause: Pt 4 Ch 2 604.4 and 605.1
    actual: end_depth_mm
    at_least: max(mid_depth_mm / 3 if cover_type == "pontoon" else 0.4 * mid_depth_mm, 150)
    unit: mm
  hatch.beam_ends:
    title: A portable beam's web is twice as thick over at least 180 mm at each end
    clause: Pt 4 Ch 2 604.6
    applies: cover_type == "wooden"
    holds: beam_end_web_mm >= 2 * beam_web_mm and beam_end_length_mm >= 180
  hatch.battens:
    title: Battens are at least 65 by 9 mm
    clause: Pt 4 Ch 2 606.3
    holds: batten_width_mm >= 65 and batten_thickness_mm >= 9
  hatch.batten_cleats:
    title: Cleats are at least 65 mm wide, at most 600 mm apart and within 150 mm of the corners
    clause: Pt 4 Ch 2 606.4
    holds: batten_cleat_width_mm >= 65 and batten_cleat_spacing_mm <= 600 and batten_cleat_corner_mm <= 150
  hatch.portable_fittings:
    title: Boards are of sound wood, banded and gripped; beams stay in stiffened sockets and can be lifted safely; all are marked with their place
    clause: Pt 4 Ch 2 603 to 605
    checklist: true
  hatch.bearing_width:
    title: Width of the surfaces that carry a portable cover
    clause: Pt 4 Ch 2 602.1 and 605.2
    subject: hatches
    applies: under_tarpaulins
    actual: bearing_width_mm
    at_least: 75 if cover_type == "pontoon" else 65
    unit: mm
