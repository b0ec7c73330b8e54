# Plating and cross-sections of the blade, as in IACS UR S10.
subject: rudder_plates
functions:
  rudder_panel_factor:
    of: [aspect]
    formula: 1 if aspect >= 2.5 else sqrt(1.1 - 0.5 / aspect ** 2)
  rudder_plating_mm:
    title: Thickness of a panel under a head of water
    of: [short_side, aspect, k, head]
    formula: 5.5 * short_side * rudder_panel_factor(aspect) * sqrt(k * head) + 2.5
  rudder_web_mm: {of: [plating], formula: 'max(0.7 * plating, 8)'}
quantities:
  plate_material_factor: rolled_steel_factor(plate_yield_mpa)
  panel_short_m: min(panel_height_m, panel_length_m)
  panel_aspect: max(panel_height_m, panel_length_m) / panel_short_m
  plating_draught_m: draught_m
  panel_thickness_mm:
    title: Thickness of ordinary side plating
    formula: rudder_plating_mm(panel_short_m, panel_aspect, plate_material_factor, plating_draught_m + rudder_force_n / area_m2 / 10000)
  web_thickness_mm: rudder_web_mm(panel_thickness_mm)
  single_plate_thickness_mm: 1.5 * panel_height_m * rudder_speed_kn * sqrt(plate_material_factor) + 2.5
  is_single_plate_part: plate_role in ("single_plate", "arm")
  is_web: plate_role in ("web", "end_web", "main_web", "sole_main_web", "recess_main_web", "housing_vertical_web", "housing_horizontal_web")
  arm_thickness_mm:
    title: An arm is as thick as the plate it stiffens
    formula: max(single_plate_thickness_mm, first(thickest_single_plate_mm, 0))
  thickest_single_plate_mm:
    subject: rudders
    formula: greatest(rudder_plates, plate_thickness_mm, where=plate_role == "single_plate")
  plain_thickness_mm:
    title: Thickness before this book's local increases
    formula: >-
      arm_thickness_mm if plate_role == "arm" else single_plate_thickness_mm if plate_role == "single_plate"
      else web_thickness_mm if is_web else panel_thickness_mm
  required_plate_mm: plain_thickness_mm
checks:
  rudder_plate.thickness:
    title: Thickness of rudder plating or web
    actual: plate_thickness_mm
    at_least: required_plate_mm
    unit: mm
    refer_if: not is_single_plate_part and load_doubt < 1 and sqrt(load_doubt) <= plate_thickness_mm / required_plate_mm < 1
    refer_because: The plate may meet the lighter of two readings of the rudder force
  rudder_plate.arm_spacing:
    title: Spacing of the arms of a single-plate rudder
    applies: plate_role == "single_plate"
    actual: panel_height_m
    at_most: 1
    unit: m
  rudder_blade.construction:
    subject: rudders
    title: The blade's webs, welds, openings and drains are made as the book asks
    applies: count(rudder_plates) > 0
    checklist: true
---
subject: rudder_sections
quantities:
  section_material_factor: rolled_steel_factor(section_yield_mpa)
  carries_bending: section_kind in ("blade", "recess")
  low_stress_section: section_kind == "recess"
  main_piece_factor: {title: Increase of modulus for the ship's service, formula: 1}
  section_bending_mpa: main_piece_factor * first(section_moment_nm, blade_moment_nm) / section_modulus_cm3
  section_shear_mpa: first(section_shear_n, blade_shear_n) / (100 * section_shear_area_cm2)
  section_equivalent_mpa: sqrt(section_bending_mpa ** 2 + 3 * section_shear_mpa ** 2)
  main_piece_taper: 0.75 if at_blade_bottom and rudder_type == "C" else 1
  allowed_bending_mpa: 75 if low_stress_section else 110 / section_material_factor
  allowed_shear_mpa: 50 if low_stress_section else 50 / section_material_factor
  allowed_equivalent_mpa: 100 if low_stress_section else 120 / section_material_factor
checks:
  rudder_blade.bending:
    title: Bending stress in the rudder blade
    applies: carries_bending
    actual: section_bending_mpa
    at_most: allowed_bending_mpa
    unit: MPa
    refer_if: load_doubt < 1 and load_doubt <= allowed_bending_mpa / section_bending_mpa < 1
    refer_because: The section meets only the lighter of two readings of the rudder force
  rudder_blade.shear:
    title: Shear stress in the rudder blade
    applies: carries_bending
    actual: section_shear_mpa
    at_most: allowed_shear_mpa
    unit: MPa
    refer_if: load_doubt < 1 and load_doubt <= allowed_shear_mpa / section_shear_mpa < 1
    refer_because: The section meets only the lighter of two readings of the rudder force
  rudder_blade.equivalent:
    title: Equivalent stress in the rudder blade
    applies: carries_bending
    actual: section_equivalent_mpa
    at_most: allowed_equivalent_mpa
    unit: MPa
    refer_if: load_doubt < 1 and load_doubt <= allowed_equivalent_mpa / section_equivalent_mpa < 1
    refer_because: The section meets only the lighter of two readings of the rudder force
  rudder_blade.arm_modulus:
    title: Section modulus of the arm of a single-plate rudder
    applies: section_kind == "arm"
    actual: section_modulus_cm3
    at_least: 0.5 * arm_spacing_m * arm_reach_m ** 2 * rudder_speed_kn ** 2 * section_material_factor
    unit: cm3
  rudder_blade.main_piece:
    title: Diameter of the main piece of a single-plate rudder
    applies: section_kind == "main_piece"
    actual: main_piece_diameter_mm
    at_least: main_piece_taper * required_lower_stock_mm
    unit: mm
    notes: [The main piece is taken to be of the stock's steel.]
