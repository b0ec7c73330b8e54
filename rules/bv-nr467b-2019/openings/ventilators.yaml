include: [iacs/openings/ventilators]
subject: vent_pipes
quantities:
  loose_closure_allowed:
    formula: min(rule_length_m, freeboard_length_m) > 100
    notes: [The book does not say which length. The shorter of rule and load line length is used.]
checks:
  ventilator.height: {clause: 'Ch 8 Sec 10 [9.2.2], Tab 8'}
  ventilator.closure: {clause: 'Ch 8 Sec 10 [9.1.1] to [9.1.4]'}
  ventilator.construction: {clause: 'Ch 8 Sec 10 [9.2.1], Tab 8'}
  ventilator.thickness:
    title: Thickness of a ventilator coaming
    clause: Ch 8 Sec 10 [9.2.2], Tab 8
    applies: vent_kind == "ventilator" and vent_position != "open_superstructure"
    actual: vent_wall_mm
    at_least: clamp(5.5 + 0.01 * (vent_diameter_mm - 2 * vent_wall_mm), 7.5, 10.0)
    unit: mm
  ventilator.machinery_height:
    title: A machinery ventilator is tall enough to stay open
    clause: Ch 8 Sec 10 [9.1.5], [9.1.6]
    applies: exposed_ventilator and serves_machinery
    holds: needs_no_closure
    refer_if: not needs_no_closure and vent_closure != "none"
    refer_because: A lower one with a cover may be accepted if the air supply is assured
