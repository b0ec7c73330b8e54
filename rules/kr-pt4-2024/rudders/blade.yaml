include: [iacs/rudders/plate-steels, iacs/rudders/blade, iacs/rudders/housing]
subject: rudder_plates
tables:
  rudder_plate_steels: {clause: Pt 4 Ch 1 Table 4.1.2}
  rudder_housing_factors: {clause: Pt 4 Ch 1 Table 4.1.7}
quantities:
  plating_draught_m:
    formula: first(scantling_draught_m, draught_m)
    notes: [{when: not known(scantling_draught_m), text: No scantling draught is recorded. The summer draught stands in for it.}]
  panel_thickness_mm:
    clause: Pt 4 Ch 1 601
    notes: ['The 2.5 mm is printed under the root. It is added after it, as its unit requires and as 604.1 does.']
  required_plate_mm: reinforced_thickness_mm
  standard_frame_spacing_m: {clause: Pt 4 Ch 1 602.2, formula: 0.2 * rule_length_m / 100 + 0.4}
  main_piece_factor: {subject: rudder_sections, clause: Pt 4 Ch 1 104.2, formula: hard_helm_factor}
checks:
  rudder_plate.thickness:
    clause: Pt 4 Ch 1 601
    cited_as:
      - {when: is_single_plate_part, clause: Pt 4 Ch 1 604}
      - {when: 'plate_role in ("housing_band", "housing_horizontal_web")', clause: Pt 4 Ch 1 605.4}
      - {when: 'plate_role in ("housing_side", "housing_vertical_web")', clause: Pt 4 Ch 1 605.5}
      - {when: is_web, clause: Pt 4 Ch 1 602.4}
  rudder_plate.arm_spacing: {clause: Pt 4 Ch 1 604.1}
  rudder_plate.web_spacing:
    title: Spacing of the horizontal rudder frames
    clause: Pt 4 Ch 1 602.2
    force: guidance
    applies: plate_role == "side"
    actual: panel_height_m
    at_most: standard_frame_spacing_m
    unit: m
  rudder_plate.vertical_web_spacing:
    title: Distance from the main piece to the next vertical frame
    clause: Pt 4 Ch 1 602.3
    force: guidance
    applies: plate_role in ("main_web", "sole_main_web", "recess_main_web")
    actual: panel_length_m
    at_most: 1.5 * panel_height_m
    unit: m
  rudder_blade.construction:
    title: Frames and main piece are placed and faired as required, openings are rounded, and the inside is painted and drains
    clause: Pt 4 Ch 1 602.1, 603.1, 603.5, 603.6, 606
  rudder_blade.welding:
    subject: rudders
    title: >-
      Slot welds are few, at least 75 mm long, at most 125 mm apart and clear of cut-outs; recess radii are at least
      5 thicknesses and 100 mm; highly stressed welds have full penetration
    clause: Pt 4 Ch 1 106
    applies: count(rudder_plates) > 0
    checklist: true
  rudder_blade.bending: {clause: 'Pt 4 Ch 1 603.3, 603.4'}
  rudder_blade.shear: {clause: 'Pt 4 Ch 1 603.3, 603.4'}
  rudder_blade.equivalent: {clause: 'Pt 4 Ch 1 603.3, 603.4'}
  rudder_blade.arm_modulus: {clause: Pt 4 Ch 1 604.2}
  rudder_blade.main_piece:
    clause: Pt 4 Ch 1 604.3
    refer_if: required_lower_stock_mm <= main_piece_diameter_mm / main_piece_taper < lower_stock_diameter_mm
    refer_because: The main piece matches the stock required but not the stock fitted, and the book does not say which it means
  rudder_blade.housing_modulus:
    clause: Pt 4 Ch 1 605.3
    refer_if: 1 <= section_modulus_cm3 / housing_modulus_cm3 < (lower_stock_diameter_mm / required_lower_stock_mm) ** 3
    refer_because: The section suits the stock required but not the stock fitted, and the book does not say which it means
    notes: ['The stock diameter is read as the one that 502 requires, since the formula divides by its material factor.']
  rudder_blade.housing_webs: {clause: 'Pt 4 Ch 1 605.1, 605.2'}
