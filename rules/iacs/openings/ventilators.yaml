subject: vent_pipes
quantities:
  exposed_ventilator: vent_kind == "ventilator" and vent_position in ("position_1", "position_2")
  standard_vent_height_mm: 900 if vent_position == "position_1" else 760
  needs_no_closure: vent_height_mm > (4500 if vent_position == "position_1" else 2300)
  loose_closure_allowed: freeboard_length_m > 100
checks:
  ventilator.height:
    title: Height of a ventilator coaming
    applies: exposed_ventilator
    actual: vent_height_mm
    at_least: standard_vent_height_mm
    unit: mm
  ventilator.closure:
    title: A low ventilator has a weathertight cover, attached on a small ship
    applies: exposed_ventilator
    holds: vent_closure == "attached" or needs_no_closure or vent_closure == "stowed" and loose_closure_allowed
  ventilator.construction:
    title: The coaming is of steel or its equal, well joined to the deck, and supported if tall
    applies: vent_kind == "ventilator"
    checklist: true
