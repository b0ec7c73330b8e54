subject: tweendeck_covers
checks:
  hatch.tweendeck_cleat_spacing:
    title: Spacing of securing devices on a tank's cover in a 'tweendeck
    clause: Ch 8 Sec 7 [9.1.3]
    applies: tank_below
    actual: securing_spacing_mm
    at_most: 600
    unit: mm
    refer_if: not hatch_rules_apply
    refer_because: Pt D Ch 4 Sec 4 governs the hatches of this ship, and is not held.
  hatch.tweendeck_arrangement:
    title: The cover can be stowed for sailing with the 'tweendeck open; over a tank it is watertight
    clause: Ch 8 Sec 7 [2.2.1] and [2.2.5]
    applies: hatch_rules_apply
    checklist: true
