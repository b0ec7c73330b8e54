include: [iacs/rudders/blade, iacs/rudders/housing]
subject: rudder_plates
functions:
  rolled_steel_factor:
    clause: Ch 9 Sec 1 [1.4.5]
    of: [plate_yield]
    formula: hull_steel_factor_table.factor(plate_yield)
  rudder_panel_factor:
    formula: 1 if aspect > 2.5 else sqrt(1.1 - 0.5 / aspect ** 2)
  rudder_plating_mm:
    clause: Ch 9 Sec 1 [7.3.1]
    notes: ['The 2.5 mm of [7.3.1] is printed under the root. It is added after it, as its unit requires and as [7.6.2] does.']
tables:
  rudder_housing_factors:
    clause: Ch 9 Sec 1 Tab 7
    csv: |
      rudder_type,web,web_at_opening,side,side_at_opening
      three_pintle|A|simplex|E,1.0,1.3,1.0,1.2
      B,1.2,1.6,1.2,1.4
      C|D,1.4,2.0,1.3,1.6
quantities:
  plating_draught_m: rule_draught_m
  panel_thickness_mm: {clause: 'Ch 9 Sec 1 [7.3.1]'}
  thickest_side_panel_mm:
    subject: rudders
    formula: greatest(rudder_plates, panel_thickness_mm, where=plate_role == "side")
  flange_count: {subject: rudders, formula: count(rudder_flanges)}
  continues_flange: joins_flange if known(joins_flange) or flange_count > 0 else False
  top_bottom_mm:
    clause: Ch 9 Sec 1 [7.3.2]
    formula: (1.1 if continues_flange else 1) * max(panel_thickness_mm, 1.2 * first(adjoining_required_mm, thickest_side_panel_mm))
  nose_mm: {clause: 'Ch 9 Sec 1 [7.3.9]', formula: 'max(panel_thickness_mm, min(1.25 * panel_thickness_mm, 22))'}
  end_web_mm: {clause: 'Ch 9 Sec 1 [7.3.4]', formula: 'clamp(panel_thickness_mm, web_thickness_mm, 1.2 * web_thickness_mm)'}
  required_plate_mm:
    formula: >-
      top_bottom_mm if plate_role == "top_bottom"
      else nose_mm if plate_role == "nose"
      else end_web_mm if plate_role == "end_web"
      else housing_web_mm if plate_role == "main_web"
      else 2 * web_thickness_mm if plate_role == "sole_main_web"
      else 2.6 * panel_thickness_mm if plate_role == "recess_main_web"
      else 1.6 * panel_thickness_mm if plate_role == "pintle_strake"
      else max(panel_thickness_mm, 0.2 * required_lower_stock_mm) if plate_role == "stock_plate"
      else reinforced_thickness_mm
checks:
  rudder_plate.thickness:
    clause: Ch 9 Sec 1 [7.3]
    cited_as:
      - {when: is_single_plate_part, clause: 'Ch 9 Sec 1 [7.6.2], [7.6.3]'}
      - {when: 'plate_role in ("housing_band", "housing_horizontal_web")', clause: 'Ch 9 Sec 1 [7.4.4]'}
      - {when: plate_role == "stock_plate", clause: 'Ch 9 Sec 1 [5.5.1]'}
  rudder_plate.arm_spacing: {clause: 'Ch 9 Sec 1 [7.6.2]'}
  rudder_plate.web_spacing:
    title: Spacing of the horizontal webs
    clause: Ch 9 Sec 1 [7.3.3]
    applies: plate_role == "side"
    actual: panel_height_m
    at_most: 1.2
    unit: m
  rudder_plate.vertical_web_spacing:
    title: Spacing of the vertical webs
    clause: Ch 9 Sec 1 [7.3.3]
    applies: plate_role == "side"
    actual: panel_length_m
    at_most: 2 * panel_height_m
    unit: m
  rudder_plate.sole_main_web:
    title: Area of a blade with only one main web
    clause: Ch 9 Sec 1 [7.3.4]
    applies: plate_role == "sole_main_web"
    actual: area_m2
    less_than: 6
    unit: m2
  rudder_plate.stock_weld:
    title: The weld to the stock has full penetration, is tested, and has a shoulder radius of 0.15 stock diameters or more
    clause: Ch 9 Sec 1 [5.5.2]
    applies: plate_role == "stock_plate"
    checklist: true
  rudder_blade.construction:
    title: The blade has its webs, plugs and rounded access openings, and closing welds are backed and have full penetration
    clause: Ch 9 Sec 1 [7.1.2], [7.1.3], [7.3.8]
  rudder_blade.trailing_edge:
    subject: rudders
    title: A bar or fashion piece joins the plating at the trailing edge
    clause: Ch 9 Sec 1 [7.1.4]
    applies: count(rudder_plates) > 0 and area_m2 > 6
    checklist: true
  rudder_blade.bending: {clause: 'Ch 9 Sec 1 [7.2.1]'}
  rudder_blade.shear: {clause: 'Ch 9 Sec 1 [7.2.2]'}
  rudder_blade.equivalent: {clause: 'Ch 9 Sec 1 [7.2.3]'}
  rudder_blade.arm_modulus: {clause: 'Ch 9 Sec 1 [7.6.3]'}
  rudder_blade.main_piece:
    clause: Ch 9 Sec 1 [7.6.1]
    at_least: main_piece_taper * max(required_lower_stock_mm, lower_stock_diameter_mm)
  rudder_blade.housing_modulus: {clause: 'Ch 9 Sec 1 [7.4.2]'}
  rudder_blade.housing_webs: {clause: 'Ch 9 Sec 1 [7.4.1], [7.4.6]'}
  rudder_blade.flange_modulus:
    subject: rudder_sections
    title: Section modulus of the blade at the coupling flange
    clause: Ch 9 Sec 1 [7.5.1]
    applies: section_kind == "flange_connection"
    actual: section_modulus_cm3
    at_least: 1.3 * required_lower_stock_mm ** 3 / stock_material_factor / 10000
    unit: cm3
  rudder_blade.flange_welds:
    subject: rudder_sections
    title: The flange was tested for lamination; its welds have full penetration, are fully tested, and have concave fillets of half the plate thickness
    clause: Ch 9 Sec 1 [7.5.3]
    applies: section_kind == "flange_connection"
    checklist: true
