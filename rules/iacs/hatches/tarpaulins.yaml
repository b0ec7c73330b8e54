# Covers under tarpaulins, as KR and BV print them alike.
subject: portable_covers
applies: hatch_rules_apply
checks:
  hatch.tarpaulin_layers: {title: Number of tarpaulins, actual: tarpaulin_layers, at_least: 2}
  hatch.tarpaulin_mass:
    title: Mass of the tarpaulin cloth before waterproofing
    actual: tarpaulin_mass_g_m2
    at_least: required_tarpaulin_g_m2 if tarpaulin_fibre == "vegetable" else refer("Synthetic tarpaulins are for the society to accept")
    unit: g/m2
  hatch.wedges:
    title: Wedges are at most 200 by 50 mm, no steeper than 1 in 6 and at least 13 mm thick
    holds: wedge_length_mm <= 200 and wedge_width_mm <= 50 and wedge_taper_one_in >= 6 and wedge_toe_mm >= 13
  hatch.locking_bars:
    title: Bars that secure each section of the cover
    actual: locking_bars
    at_least: 2 if portable_span_m > 1.5 else 1
  hatch.coaming_angle:
    title: Flange of the stiffener round a coaming with tarpaulins
    applies: hatch_length_m > 3 or coaming_height_mm > 600
    actual: coaming_angle_mm
    at_least: 180
    unit: mm
  hatch.tarpaulin_quality:
    title: The tarpaulins are sound, waterproof and of the cloth and marking that the book asks for; the wedges are of tough wood
    checklist: true
