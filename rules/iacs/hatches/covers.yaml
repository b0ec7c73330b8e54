# Scantlings of covers that KR and BV print alike. Each edition defines what the stiffeners and
# the lower plating need, the allowable stresses and cargo_plating_allowable_mpa.
subject: hatch_members
applies: hatch_rules_apply
quantities:
  corroding_structure: >-
    "hatch_coaming" if member_kind in ("coaming_plate", "coaming_stiffener", "coaming_stay")
    else "hatch_cover_single_skin" if cover_type != "double_skin"
    else "hatch_cover_double_skin_plating" if member_kind in ("top_plating", "lower_plating", "skirt")
    else "hatch_cover_double_skin_internal"
  corrosion_addition_mm: >-
    hatch_corrosion_table.addition_mm(hatch_corrosion_group, corroding_structure) if cover_material == "steel"
    else 0 if cover_material == "stainless_steel" else refer("A cover that is not of steel is judged by equivalence")
  steel_yield_mpa: >-
    member_yield_mpa if cover_material != "aluminium" else refer("A cover that is not of steel is judged by equivalence")
  net_thickness_mm: gross_thickness_mm - corrosion_addition_mm
  spacing_m: spacing_mm / 1000
  weather_stress_ratio: weather_stress_mpa / (0.8 * steel_yield_mpa)
  cargo_stress_ratio: cargo_stress_mpa / cargo_plating_allowable_mpa
  weather_membrane_factor: 1.9 * weather_stress_ratio if girder_flange and weather_stress_ratio >= 0.8 else 1.5
  cargo_membrane_factor: 1.9 * cargo_stress_ratio if girder_flange and cargo_stress_ratio >= 0.8 else 1.5
  plating_for_weather_mm: 15.8 * weather_membrane_factor * spacing_m * sqrt(vertical_weather_kpa / (0.95 * steel_yield_mpa))
  plating_for_cargo_mm: >-
    15.8 * cargo_membrane_factor * spacing_m * sqrt(cargo_pressure_kpa / (0.95 * steel_yield_mpa))
    if cargo_load_kpa > 0 else 0
  least_top_plating_mm: max(spacing_mm / 100, 6)
  taper_ratio: taper_length_m / span_m
  end_modulus_ratio: end_modulus_cm3 / net_modulus_cm3
  end_inertia_ratio: end_inertia_cm4 / net_inertia_cm4
  taper_modulus_factor: max(1, 1 + (3.2 * taper_ratio - end_modulus_ratio - 0.8) / (7 * end_modulus_ratio + 0.4))
  taper_inertia_factor: max(1, 1 + 8 * taper_ratio ** 3 * (1 - end_inertia_ratio) / (0.2 + 3 * sqrt(end_inertia_ratio)))
checks:
  hatch.top_plating:
    title: Net thickness of the top plating
    applies: member_kind == "top_plating"
    actual: net_thickness_mm
    at_least: max(plating_for_weather_mm, plating_for_cargo_mm, least_top_plating_mm)
    unit: mm
    show: [vertical_weather_kpa, cargo_pressure_kpa]
  hatch.lower_plating:
    title: Net thickness of the lower plating
    applies: member_kind == "lower_plating"
    actual: net_thickness_mm
    at_least: max(non_structural_plating_mm if non_structural else 5, 6.5 * spacing_m if project_cargo else 0)
    unit: mm
  hatch.stiffener_modulus:
    title: Net section modulus of a cover stiffener
    applies: member_kind == "stiffener"
    actual: net_modulus_cm3
    at_least: max(modulus_for_weather_cm3, modulus_for_cargo_cm3)
    unit: cm3
    show: [vertical_weather_kpa, cargo_pressure_kpa]
  hatch.stiffener_shear_area:
    title: Net shear area of a cover stiffener
    applies: member_kind == "stiffener"
    actual: net_shear_area_cm2
    at_least: max(shear_area_for_weather_cm2, shear_area_for_cargo_cm2)
    unit: cm2
  hatch.stiffener_web:
    title: Net web thickness of a cover stiffener
    applies: member_kind in ("stiffener", "lower_stiffener") and stiffener_profile != "u_type"
    actual: net_thickness_mm
    at_least: 4
    unit: mm
  hatch.stiffener_slenderness:
    title: Height over net thickness of a stiffener's web
    applies: member_kind == "web_stiffener"
    actual: >-
      web_height_mm / net_thickness_mm if net_thickness_mm > 0
      else refer("The web is no thicker than its corrosion addition")
    at_most: 15 * sqrt(235 / steel_yield_mpa)
  hatch.girder_web:
    title: Net web thickness of a cover girder
    applies: member_kind == "girder"
    actual: net_thickness_mm
    at_least: max(6.5 * spacing_m, 5)
    unit: mm
  hatch.girder_spacing:
    title: Spacing of girders that run with the stiffeners
    applies: member_kind == "girder" and not fe_analysed and parallel_to_stiffeners
    actual: girder_spacing_m
    at_most: span_m / 3
    unit: m
  hatch.girder_flange:
    title: Breadth of a girder's flange with little lateral support
    applies: member_kind == "girder" and flange_free_span_m > 3
    actual: flange_breadth_mm
    at_least: 0.4 * web_height_mm
    unit: mm
  hatch.skirt_plating:
    title: Net thickness of an edge girder washed by the sea
    applies: member_kind == "skirt"
    actual: net_thickness_mm
    at_least: max(15.8 * spacing_m * sqrt(horizontal_weather_kpa / (0.95 * steel_yield_mpa)), 8.5 * spacing_m, 5)
    unit: mm
    show: [horizontal_weather_kpa]
  hatch.tapered_modulus:
    title: Net mid-span modulus of a tapered girder
    applies: member_tapers and member_kind in ("girder", "skirt")
    actual: net_modulus_cm3
    at_least: taper_modulus_factor * uniform_modulus_cm3
    unit: cm3
  hatch.tapered_inertia:
    title: Net mid-span inertia of a tapered member
    applies: member_tapers and member_kind in ("girder", "skirt")
    actual: net_inertia_cm4
    at_least: taper_inertia_factor * uniform_inertia_cm4
    unit: cm4
---
subject: hatch_stresses
applies: hatch_rules_apply
quantities:
  von_mises_mpa: sqrt(sigma_x_mpa ** 2 - sigma_x_mpa * sigma_y_mpa + sigma_y_mpa ** 2 + 3 * tau_mpa ** 2)
checks:
  hatch.equivalent_stress:
    title: Equivalent stress on net scantlings
    actual: von_mises_mpa
    at_most: allowable_stress_share * point_yield_mpa
    unit: MPa
    refer_if: cover_material == "aluminium"
    refer_because: A cover that is not of steel is judged by equivalence.
---
subject: hatches
applies: hatch_rules_apply
quantities:
  hatch_stresses_on_record: count(hatch_stresses) > 0
  load_cases_on_record:
    title: The cover has stresses for the weather load and for any cargo
    formula: >-
      count(hatch_stresses, where=stressed_part == "cover" and hatch_load_case == "vertical_weather") > 0
      and (count(hatch_stresses, where=stressed_part == "cover" and hatch_load_case == "other_dynamic") > 0
      or cargo_load_kpa == 0 and lashed_cargo_t == 0)
checks:
  hatch.deflection:
    title: Deflection of the girders under the vertical weather load
    actual: cover_deflection_mm
    at_most: (0.0044 if under_tarpaulins else 0.0056) * greatest_girder_span_m * 1000
    unit: mm
  hatch.wheel_loads:
    title: Scantlings for wheel loads
    applies: wheel_loads
    holds: refer("Wheel loads are covered by another part of the rules")
  hatch.cover_structure:
    title: Stiffeners and girders run through, or end unsniped with their load carried on; plating and girders are of material class I
    checklist: true
  hatch.analysis_model:
    title: The model behind the stresses meets the book's rules for mesh, supports, net scantlings and load cases, hull deformation included
    applies: hatch_stresses_on_record
    checklist: true
