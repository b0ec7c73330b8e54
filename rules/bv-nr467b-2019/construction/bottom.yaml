subject: ships
checks:
  layout.recorded:
    title: The layout of the structure is on record
    clause: Ch 4 Sec 4 [1.1.1]
    applies: count(bottom_layouts) == 0
    holds: missing("bottom_layouts")
  layout.side_recorded:
    title: The layout of the side is on record
    clause: Ch 4 Sec 5 [1.1.1]
    applies: count(side_layouts) == 0 and count(bottom_layouts) > 0
    holds: missing("side_layouts")
  layout.deck_recorded:
    title: The layout of the deck is on record
    clause: Ch 4 Sec 6 [1.1.1]
    applies: count(deck_layouts) == 0 and count(bottom_layouts) > 0
    holds: missing("deck_layouts")
  layout.bulkhead_recorded:
    title: The layout of the bulkhead is on record
    clause: Ch 4 Sec 7 [1.1.1]
    applies: count(bulkhead_layouts) == 0 and count(bottom_layouts) > 0
    holds: missing("bulkhead_layouts")
---
subject: bottom_layouts
clause: Ch 4 Sec 4 [5]
quantities:
  has_transverse_double_bottom: bottom_build == "double" and bottom_framing == "transverse"
  needs_floor_stiffeners: has_transverse_double_bottom and floor_height_m > 0.9
checks:
  bottom.keel_width:
    title: Width of the keel
    clause: Ch 4 Sec 4 [1.3.1]
    actual: keel_width_m
    at_least: 0.8 + 0.5 * rule_length_m / 100
    unit: m
  bottom.framing:
    title: The bottom of a ship over 120 m is framed longitudinally
    clause: Ch 4 Sec 4 [1.2.1]
    applies: rule_length_m > 120
    holds: bottom_framing == "longitudinal"
    refer_if: bottom_framing == "transverse"
    refer_because: Transverse framing departs from the general rule and is for the society to accept
  bottom.girder_spacing:
    title: Spacing of bottom girders
    clause: Ch 4 Sec 4 [2.1.2], [4.1.1], [5.3.1]
    actual: bottom_girder_spacing_m
    at_most: 2.5 if bottom_build == "single" else 4.5 if has_transverse_double_bottom else 6.5
    unit: m
  bottom.floor_spacing:
    title: Spacing of plate floors
    clause: Ch 4 Sec 4 [2.2.1], [3.2.1], [4.3.1], [5.2.1]
    actual: floor_spacing_m
    at_most: >-
      (5 if bottom_framing == "longitudinal" else 1) * frame_spacing_m if bottom_build == "single"
      else min(0.05 * rule_length_m, 3.8) if bottom_framing == "longitudinal"
      else frame_spacing_m if in_fore_quarter else 3
    unit: m
  bottom.floor_height:
    title: Height of the floors of a single bottom
    clause: Ch 4 Sec 4 [3.2.2]
    applies: bottom_build == "single" and bottom_framing == "transverse"
    actual: floor_height_m
    at_least: floor_span_m / 16
    unit: m
    notes:
      - The length in the formula is not defined in our copy. It is read as the floor's span.
  bottom.stiffener_spacing:
    title: Spacing of the stiffeners on floors and girders
    clause: Ch 4 Sec 4 [5.2.4], [5.3.2]
    applies: needs_floor_stiffeners
    actual: floor_stiffener_spacing_m
    at_most: 1.5
    unit: m
  bottom.stiffener_width:
    title: Width of flat bars on floors and girders
    clause: Ch 4 Sec 4 [5.2.4], [5.3.2]
    applies: needs_floor_stiffeners
    actual: floor_stiffener_width_mm
    at_least: 1000 * floor_height_m / 10
    unit: mm
  bottom.stiffener_thickness:
    title: Net thickness of flat bars on floors and girders
    clause: Ch 4 Sec 4 [5.2.4], [5.3.2]
    applies: needs_floor_stiffeners
    actual: floor_stiffener_net_mm
    at_least: 0.8 * sqrt(rule_length_m)
    unit: mm
  bottom.open_floor_stiffener:
    title: Depth of the stiffeners on side girders at open floors
    clause: Ch 4 Sec 4 [5.3.3]
    applies: has_transverse_double_bottom and floor_spacing_m > frame_spacing_m
    actual: open_floor_stiffener_mm
    at_least: 150
    unit: mm
  bottom.bracket_flange:
    title: Flange of the brackets at the centre girder and margin plate
    clause: Ch 4 Sec 4 [4.5.2], [5.4.2]
    applies: bottom_build == "double"
    actual: margin_bracket_flange_mm
    at_least: 1000 * floor_height_m / 10
    unit: mm
  bottom.duct_keel:
    title: Width of a duct keel
    clause: Ch 4 Sec 4 [4.6.1]
    applies: duct_keel_width_m > 0
    actual: duct_keel_width_m
    at_most: 2
    unit: m
  bottom.bilge_well:
    title: Height of bilge wells above the shell
    clause: Ch 4 Sec 4 [4.7.2]
    applies: bottom_build == "double"
    actual: bilge_well_clearance_mm
    at_least: 460
    unit: mm
    refer_if: bilge_well_clearance_mm < 460 and not sds_notation
    refer_because: The limit binds only a ship that must meet damage stability rules, and the notation SDS is not recorded
  bottom.continuity:
    title: Girders and longitudinals run on, changes of height are tapered, and the bottom is supported under bulkheads and pillars and for docking
    clause: Ch 4 Sec 4 [1.2], [2.1], [2.3], [4.1], [4.3], [4.4], [5.2]
    checklist: true
  bottom.drainage:
    title: Air and water pass freely to vents and suctions, and bilge wells are as thick as the floors and inner bottom
    clause: Ch 4 Sec 4 [1.2.6], [1.4], [4.7.1]
    checklist: true
---
subject: bilge_keels
checks:
  bilge_keel.ground_bar:
    title: Net thickness of the flat under a bilge keel
    clause: Ch 4 Sec 4 [6.1.1], [6.1.3]
    actual: ground_bar_net_mm
    at_least: min(bilge_strake_net_mm, 15)
    unit: mm
    refer_if: ground_bar_net_mm > min(bilge_strake_net_mm, 15) + 0.5
    refer_because: The flat is to equal the strake, up to 15 mm, and is thicker by more than a plate's half millimetre step
  bilge_keel.arrest_hole:
    title: Crack arresting holes in the butts
    clause: Ch 4 Sec 4 [6.1.1]
    applies: not keel_butts_examined
    actual: arrest_hole_mm
    at_least: max(25, keel_butt_width_mm)
    unit: mm
    fail_if: arrest_hole_mm <= keel_butt_width_mm
  bilge_keel.details:
    title: Keel and flat are of the strake's steel, taper to end at a stiffener, and have full penetration butts clear of the shell's
    clause: Ch 4 Sec 4 [6.1], Ch 11 Sec 1 [3.2]
    checklist: true
