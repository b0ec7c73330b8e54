include: [iacs/openings/ventilators]
subject: vent_pipes
quantities:
  loose_closure_allowed: {clause: Pt III 7.7.2, formula: freeboard_length_m >= 100}
checks:
  ventilator.height:
    clause: Pt III 7.7.1 and 11.3.6
    applies: exposed_ventilator and not serves_open_space
    at_least: (760 if vent_position == "position_1" else 600) if prs_service_mark == "III" else standard_vent_height_mm
  ventilator.closure: {clause: Pt III 7.7.2}
  ventilator.construction:
    clause: Pt III 7.7.1 and 7.7.3 to 7.7.5
    title: The coaming meets Part II, the cover has a gasket, and a watertight trunk is as strong as the bulkheads and tested
