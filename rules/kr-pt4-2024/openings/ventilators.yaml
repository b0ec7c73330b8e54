include: [iacs/openings/ventilators]
subject: vent_pipes
tables:
  vent_coaming_table:
    clause: Pt 4 Ch 4 Table 4.4.6
    csv: |
      diameter_mm,exposed_mm,sheltered_mm
      80,6,4.5
      160,8.5,4.5
      230,8.5,6
    by: [{interpolate: diameter_mm, clamp: true}]
quantities:
  required_vent_wall_mm:
    clause: Pt 4 Ch 4 403 and Guidance
    formula: >-
      8.5 if vent_diameter_mm >= 330
      else vent_coaming_table.exposed_mm(vent_diameter_mm) if exposed_ventilator
      else vent_coaming_table.sheltered_mm(vent_diameter_mm)
checks:
  ventilator.height:
    clause: Pt 4 Ch 4 402
    refer_if: serves_open_space and vent_height_mm < standard_vent_height_mm
    refer_because: The height may be reduced for a space that is not enclosed
  ventilator.closure: {clause: Pt 4 Ch 4 406.2 and 406.3}
  ventilator.construction: {clause: 'Pt 4 Ch 4 401, 404 and 407'}
  ventilator.thickness:
    title: Thickness of a ventilator coaming
    clause: Pt 4 Ch 4 403
    applies: vent_kind == "ventilator" and vent_position != "higher" and not serves_open_space
    actual: vent_wall_mm
    at_least: required_vent_wall_mm
    unit: mm
  ventilator.cowl_housing:
    title: Length of a cowl's housing
    clause: Pt 4 Ch 4 405
    applies: vent_kind == "ventilator" and vent_head == "cowl"
    actual: cowl_housing_mm
    at_least: 380
    unit: mm
    refer_if: cowl_housing_mm < 380 and vent_diameter_mm <= 200
    refer_because: A small ventilator may be allowed a shorter housing
  ventilator.fire_closure:
    title: If it serves machinery or cargo, it can be shut from outside that space
    clause: Pt 4 Ch 4 406.1
    applies: vent_kind == "ventilator"
    checklist: true
