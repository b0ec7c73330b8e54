include: [iacs/hatches/general]
quantities:
  hatch_rules_apply:
    clause: Ch 8 Sec 7 [1.1.1]
    formula: hatch_corrosion_group != "bulk"
    notes: ['The notations of Pt D Ch 4, which is not held, are read as those of bulk carriers.']
checks:
  hatch.recorded: {clause: 'Ch 8 Sec 7 [1.1.1]'}
---
subject: hatches
checks:
  hatch.scope:
    title: Hatches of a bulk, ore or combination carrier
    clause: Ch 8 Sec 7 [1.1.1]
    applies: not hatch_rules_apply
    holds: refer("Pt D Ch 4 Sec 4 governs these hatches, and is not held")
  hatch.parts_recorded: {clause: 'Ch 8 Sec 7 [4] to [9]'}
  hatch.coaming_height: {clause: 'Ch 8 Sec 7 [2.1]'}
  hatch.sealing: {clause: 'Ch 8 Sec 7 [6.1.1] and [6.2.1]'}
  hatch.drainage: {clause: 'Ch 8 Sec 7 [10.1]'}
  hatch.restraint: {clause: 'Ch 8 Sec 7 [2.2.6], [9.1.1] and [9.1.2]'}
  hatch.bearing_width:
    title: Width of the surfaces that carry the cover
    clause: Ch 8 Sec 7 [2.2.7]
    applies: hatch_rules_apply
    actual: bearing_width_mm
    at_least: 65
    unit: mm
  hatch.tank_tightness:
    title: The tank's cover is watertight
    clause: Ch 8 Sec 7 [2.2.1]
    applies: hatch_rules_apply and closes_tank
    checklist: true
