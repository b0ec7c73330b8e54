subject: doorways
quantities:
  position_sill_mm: 600 if doorway_position == "position_1" else 380
checks:
  doorway.sill:
    title: Height of a door sill
    applies: sill_is_ruled
    actual: sill_height_mm
    at_least: required_sill_mm
    unit: mm
  doorway.construction:
    title: The door is of steel or its equal, permanently hung, weathertight and worked from both sides
    checklist: true
  doorway.casing:
    title: The machinery opening has a strong weathertight steel casing, with attached covers on its other openings
    applies: doorway_kind == "machinery_casing"
    checklist: true
---
checks:
  doorway.deck_openings:
    title: Deck openings that lead below, other than hatches and manholes, lie within an enclosed house or companionway
    applies: count(doorways) > 0
    checklist: true
---
subject: manhole_covers
checks:
  manhole.cover:
    title: The cover is stout and tight, and closely bolted or permanently attached
    checklist: true
