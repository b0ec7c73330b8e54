# The blade around the solid parts that house the stock and pintles, as in IACS UR S10.
subject: rudder_plates
tables:
  rudder_housing_factors:
    csv: |
      rudder_type,web,web_at_opening,side,side_at_opening
      A|B,1.2,1.6,1.2,1.4
      C|D|E,1.4,2.0,1.3,1.6
    by: [{key: rudder_type}]
quantities:
  housing_web_mm:
    formula: >-
      max(web_thickness_mm, panel_thickness_mm
      * (rudder_housing_factors.web_at_opening(rudder_type) if at_opening else rudder_housing_factors.web(rudder_type)))
  housing_side_mm:
    formula: >-
      panel_thickness_mm
      * (rudder_housing_factors.side_at_opening(rudder_type) if at_opening else rudder_housing_factors.side(rudder_type))
  housing_band_mm: max(plain_thickness_mm, 1.2 * panel_thickness_mm, 0.045 * housed_diameter_mm ** 2 / housing_web_spacing_mm)
  reinforced_thickness_mm:
    formula: >-
      housing_web_mm if plate_role == "housing_vertical_web" else housing_side_mm if plate_role == "housing_side"
      else housing_band_mm if plate_role in ("housing_band", "housing_horizontal_web") else plain_thickness_mm
  housing_modulus_cm3:
    subject: rudder_sections
    formula: >-
      (1.5 if section_has_opening else 1) * required_lower_stock_mm ** 3
      * (1 - depth_below_housing_top_m / housing_top_height_m) ** 2
      * section_material_factor / stock_material_factor / 10000
checks:
  rudder_blade.housing_modulus:
    subject: rudder_sections
    title: Section modulus of the blade at the stock housing
    applies: section_kind == "stock_housing"
    actual: section_modulus_cm3
    at_least: housing_modulus_cm3
    unit: cm3
  rudder_blade.housing_webs:
    subject: rudder_sections
    title: >-
      Two horizontal and two vertical webs hold each solid part, on protrusions unless they are under 20 mm
      (10 mm at a semi-spade's lower pintle, and for vertical webs at a spade's stock)
    applies: section_kind == "stock_housing"
    checklist: true
