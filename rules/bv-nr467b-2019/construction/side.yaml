quantities:
  least_gunwale_strake_m:
    title: Least width of sheer strake and stringer plate
    clause: Ch 4 Sec 5 [1.3.1], Sec 6 [1.4.1]
    formula: min(0.8 + rule_length_m / 200, 1.8)
constants:
  greatest_web_taper_mm_per_m: {value: 80, clause: 'Ch 4 Sec 5 [4.2.1], Sec 7 [1.2.7]', title: Greatest taper of a vertical web}
---
subject: side_layouts
clause: Ch 4 Sec 5 [1.1]
quantities:
  has_transverse_double_side: side_build == "double" and side_framing == "transverse"
  has_open_side_girders: side_build == "single" and side_framing == "transverse" and side_girder_count > 0
checks:
  side.sheer_strake_width:
    title: Width of the sheer strake
    clause: Ch 4 Sec 5 [1.3.1]
    actual: sheer_strake_width_m
    at_least: least_gunwale_strake_m
    unit: m
  side.sheer_strake_radius:
    title: Radius of a rounded sheer strake
    clause: Ch 4 Sec 5 [1.3.2]
    applies: sheer_strake_radius_mm > 0
    actual: sheer_strake_radius_mm
    at_least: 17 * sheer_strake_net_mm
    unit: mm
  side.sheer_strake_seam:
    title: Distance of the seams from the bend
    clause: Ch 4 Sec 5 [1.3.5]
    applies: sheer_strake_radius_mm > 0
    actual: sheer_seam_clearance_mm
    at_least: 5 * sheer_strake_net_mm
    unit: mm
  side.web_spacing:
    title: Spacing of web frames
    clause: Ch 4 Sec 5 [2.2.1], [5.3]
    applies: (side_build == "single" and side_framing == "longitudinal") or (has_transverse_double_side and depth_m > 4.5)
    actual: side_web_spacing_m
    at_most: 3.8 if has_transverse_double_side and depth_m >= 6 else 5 * frame_spacing_m
    unit: m
  side.girders:
    title: Side girders of a transversely framed double side
    clause: Ch 4 Sec 5 [5.3.1]
    applies: has_transverse_double_side and depth_m >= 6
    actual: side_girder_count
    at_least: 1
  side.web_taper:
    title: Taper of web frames
    clause: Ch 4 Sec 5 [4.2.1]
    applies: side_web_taper_mm_per_m > 0
    actual: side_web_taper_mm_per_m
    at_most: greatest_web_taper_mm_per_m
    unit: mm/m
  side.girder_flange:
    title: Flange of a side girder
    clause: Ch 4 Sec 5 [3.2.2]
    applies: has_open_side_girders
    actual: side_girder_flange_mm
    at_least: 22 * side_girder_net_mm
    unit: mm
  side.girder_bracket:
    title: Height of the end brackets of a side girder
    clause: Ch 4 Sec 5 [3.2.3]
    applies: has_open_side_girders
    actual: side_girder_bracket_mm
    at_least: side_girder_depth_mm / 2
    unit: mm
  side.sheer_strake_edge:
    title: The sheer strake is smooth, free of welded fittings amidships and faired where its shape changes
    clause: Ch 4 Sec 5 [1.3.3], [1.3.4], [1.3.6]
    checklist: true
  side.continuity:
    title: Frames and longitudinals run on or are bracketed, webs stand at hatch ends, and the inner side and fore peak girders are carried on
    clause: Ch 4 Sec 5 [1.2], [2], [3.1], [4.1], [5.1], [5.2], [6.1]
    checklist: true
  side.large_openings:
    title: Ports and sea inlets are rounded, compensated and clear of breaks, and any inlet in the bilge amidships is elliptical
    clause: Ch 4 Sec 5 [7.2]
    checklist: true
---
subject: sea_chests
checks:
  sea_chest.thickness:
    title: Thickness of a sea chest
    clause: Ch 4 Sec 5 [7.2.2]
    actual: chest_thickness_mm
    at_least: max(adjacent_shell_mm, 12)
    unit: mm
    refer_if: max(adjacent_shell_mm, 12) <= chest_thickness_mm < 12 + 1.5
    refer_because: Scantlings are net unless excepted, and the chest is under 12 mm once the 1.5 mm for plating between sea and ballast is taken off
