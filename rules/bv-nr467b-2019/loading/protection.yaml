subject: build_specifications
checks:
  protection.ballast_coating:
    title: Sea water ballast spaces at the hull envelope have an epoxy or equal coating, and narrow spaces are filled
    clause: Ch 10 Sec 1 [1.2]
    checklist: true
  protection.galvanic:
    title: Ordinary steel is insulated from stainless steel and aluminium, and both are coated where they share a tank
    clause: Ch 10 Sec 1 [2.1]
    checklist: true
  protection.ceiling:
    title: Holds have a removable ceiling over bilges and inner bottom, unless the inner bottom is thickened instead
    clause: Ch 10 Sec 1 [3.1], [3.2]
    checklist: true
  protection.battens:
    title: Cargo battens line the sides of the holds up to the beam knees
    clause: Ch 10 Sec 1 [5.1], [5.2]
    applies: ship_type == "general_cargo"
    checklist: true
---
subject: protective_timbers
tables:
  timber_table:
    title: Least thickness of timber
    clause: Ch 10 Sec 1 [3.3.1], [4.3.1], [5.2.4]
    by: [{key: use, choices_of: protective_timbers.timber_use}]
    csv: |
      use,pine_mm,hardwood_mm
      ceiling,60,
      hatchway_ceiling,75,
      deck_sheathing,65,50
      cargo_batten,50,50
checks:
  protection.timber_thickness:
    title: Thickness of ceiling, sheathing or battens
    clause: Ch 10 Sec 1 [3.3.1], [4.3.1], [5.2.4]
    actual: plank_thickness_mm
    at_least: timber_table.pine_mm(timber_use) if timber_wood == "pine" else timber_table.hardwood_mm(timber_use)
    unit: mm
  protection.ceiling_clearance:
    title: Clearance under a ceiling over fuel
    clause: Ch 10 Sec 1 [3.2.2]
    applies: timber_use in ("ceiling", "hatchway_ceiling") and over_fuel_tank
    actual: ceiling_clearance_mm
    at_least: 30
    unit: mm
  protection.plank_width:
    title: Width of deck planks
    clause: Ch 10 Sec 1 [4.3.1]
    applies: timber_use == "deck_sheathing"
    actual: plank_width_mm
    at_most: 2 * plank_thickness_mm
    unit: mm
  protection.sheathing_studs:
    title: Diameter of the fastenings of sheathing
    clause: Ch 10 Sec 1 [4.2.1]
    applies: timber_use == "deck_sheathing"
    actual: sheathing_stud_mm
    at_least: 12
    unit: mm
  protection.sheathing_laid:
    title: The sheathing is laid on coated plate and fastened at every second frame
    clause: Ch 10 Sec 1 [4.2]
    applies: timber_use == "deck_sheathing"
    checklist: true
  protection.batten_width:
    title: Width of cargo battens
    clause: Ch 10 Sec 1 [5.2.4]
    applies: timber_use == "cargo_batten"
    actual: plank_width_mm
    at_least: 150
    unit: mm
  protection.batten_gap:
    title: Space between cargo battens
    clause: Ch 10 Sec 1 [5.2.4]
    applies: timber_use == "cargo_batten"
    actual: batten_gap_mm
    at_most: 300
    unit: mm
