subject: outfitted_holds
checks:
  hold.batten_thickness:
    title: Thickness of wooden cargo battens
    clause: Pt III 9.2
    applies: hold_use == "general_cargo" and batten_material == "wood"
    actual: batten_thickness_mm
    at_least: 40
    unit: mm
  hold.batten_gap:
    title: Distance between cargo battens
    clause: Pt III 9.2
    applies: hold_use == "general_cargo"
    actual: batten_gap_mm if batten_material != "none" else refer("Only the society may waive cargo battens")
    at_most: 305
    unit: mm
  hold.clearance:
    title: Room between the structure and a vehicle or craft
    clause: Pt III 9.7
    applies: hold_use in ("vehicles", "dock")
    actual: stowage_clearance_mm
    at_least: 600 if hold_use == "dock" else 450
    unit: mm
  hold.dock_headroom:
    title: Room above a craft at the entrance of a dock
    clause: Pt III 9.7
    applies: hold_use == "dock"
    actual: dock_headroom_mm
    at_least: 800
    unit: mm
  hold.projection:
    title: Height of fittings above a vehicle deck
    clause: Pt III 9.8
    applies: hold_use == "vehicles"
    actual: deck_projection_mm
    at_most: 60
    unit: mm
  hold.anti_skid:
    title: Anti-skid bars are 250 to 500 mm apart, in rows 1000 to 2000 mm apart
    clause: Pt III 9.12
    applies: hold_use == "vehicles"
    holds: 250 <= skid_bar_pitch_mm <= 500 and 1000 <= skid_row_pitch_mm <= 2000
    notes: [The dashes of both ranges are lost in our copy.]
  hold.exits:
    title: Number of exits from a hold
    clause: Pt III 10.2.2 and 10.2.4
    applies: hold_use == "vehicles" or displacement_t >= 500
    actual: hold_exit_count
    at_least: 1 if hold_use == "refrigerated" else 2
  hold.protection:
    title: Pipes and manholes are guarded, and a hold for dangerous goods meets Part V
    clause: Pt III 9.1 and 9.3
    checklist: true
  hold.vehicle_outfit:
    title: Lashings, their marks and plan, anti-skid bars, recovery gear and traffic lights are as prescribed
    clause: Pt III 9.4 to 9.6 and 9.9 to 9.15
    applies: hold_use in ("vehicles", "dock")
    checklist: true
