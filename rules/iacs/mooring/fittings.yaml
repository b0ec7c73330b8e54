# IACS UR A2: loads on towing and mooring fittings and on the hull under them.
constants:
  kn_per_tonne: {value: 9.81, title: Weight of a tonne}
  mooring_design_factor: {value: 1.15, title: Design load over the breaking load of a mooring line}
  towing_design_factor: {value: 1.25, title: 'Design load over the towing, brake or hauling load'}
  least_brake_fraction: {value: 0.8, title: Least brake load over the breaking load}
  safe_towing_fraction: {value: 0.8, title: Safe towing load over the design load}
quantities:
  has_conventional_fittings: gross_tonnage >= 500
checks:
  mooring_fitting.recorded:
    title: Towing and mooring fittings are on record
    applies: count(mooring_fittings) == 0 and has_conventional_fittings
    holds: missing("mooring_fittings")
  mooring_fitting.plan:
    title: >-
      The towing and mooring plan is on board, with each fitting's place, use, SWL or TOW and leads, the number
      and strength of the lines and, above equipment number 2000, the acceptable wind and current
    applies: count(mooring_fittings) > 0 and has_conventional_fittings
    checklist: true
  mooring_fitting.pilot_card:
    title: The pilot card carries the information of the towing and mooring plan
    applies: count(mooring_fittings) > 0 and has_conventional_fittings
    checklist: true
---
subject: mooring_fittings
applies: has_conventional_fittings and fitting_kind != "rope_stopper"
quantities:
  is_deck_machine: fitting_kind in ("winch", "capstan")
  mooring_line_design_load_kn:
    title: Design load on the line in mooring
    formula: mooring_design_factor * design_breaking_load_kn if serves_mooring else 0
  towing_line_design_load_kn:
    title: Design load on the line in towing
    formula: >-
      max(towing_design_factor * greatest_towing_load_kn if serves_normal_towing else 0,
      tow_breaking_load_kn if serves_other_towing else 0)
  line_turn_factor:
    title: Resultant on the fitting over the load on the line
    formula: >-
      2 * sin(radians(line_turn_deg) / 2) if fitting_kind == "fairlead"
      else max(1, 2 * sin(radians(first(line_turn_deg, 0)) / 2))
  fitting_design_load_kn:
    title: Least design load on the supporting structure
    formula: >-
      towing_design_factor * max(brake_holding_load_kn, least_brake_fraction * design_breaking_load_kn)
      if fitting_kind == "winch" else (towing_design_factor * hauling_force_kn if fitting_kind == "capstan"
      else line_turn_factor * max(mooring_line_design_load_kn, towing_line_design_load_kn))
  greatest_swl_kn:
    title: Greatest safe working load, which a higher design load may raise
    formula: >-
      design_breaking_load_kn if first(marked_swl_t, 0) * kn_per_tonne <= design_breaking_load_kn
      else max(design_breaking_load_kn, analysed_load_kn / line_turn_factor / mooring_design_factor)
  greatest_tow_kn:
    title: Greatest safe towing load, which a higher design load may raise
    formula: >-
      safe_towing_fraction * (towing_line_design_load_kn
      if first(marked_tow_t, 0) * kn_per_tonne <= safe_towing_fraction * towing_line_design_load_kn
      else max(towing_line_design_load_kn, analysed_load_kn / line_turn_factor))
checks:
  mooring_fitting.design_load:
    title: Load for which the supporting structure was calculated
    actual: analysed_load_kn
    at_least: fitting_design_load_kn
    unit: kN
  mooring_fitting.load_height:
    title: Height at which the load acts on a bollard
    applies: fitting_kind == "bollard"
    actual: analysed_load_height_mm
    at_least: >-
      bollard_fin_height_mm if known(bollard_fin_height_mm) and not serves_towing else 4 / 5 * bollard_height_mm
    unit: mm
  mooring_fitting.standard_rating:
    title: Line load for which a standard fitting is rated
    applies: not is_deck_machine and to_industry_standard
    actual: standard_line_load_kn
    at_least: >-
      max(design_breaking_load_kn if serves_mooring else 0, greatest_towing_load_kn if serves_normal_towing else 0,
      tow_breaking_load_kn if serves_other_towing else 0)
    unit: kN
  mooring_fitting.swl:
    title: Safe working load marked on the fitting
    applies: not is_deck_machine and serves_mooring
    actual: marked_swl_t
    at_most: greatest_swl_kn / kn_per_tonne
    unit: t
  mooring_fitting.tow:
    title: Safe towing load marked on the fitting
    applies: not is_deck_machine and serves_towing
    actual: marked_tow_t
    at_most: greatest_tow_kn / kn_per_tonne
    unit: t
  mooring_fitting.support_recorded:
    title: The strength calculation of the supporting structure is on record
    applies: count(mooring_fitting_members, where=member_role == "hull_support") == 0
    holds: missing("mooring_fitting_members")
  mooring_fitting.body_recorded:
    title: The strength calculation of a fitting that follows no standard is on record
    applies: >-
      not is_deck_machine and not to_industry_standard
      and count(mooring_fitting_members, where=member_role in ("fitting_body", "rope_surface")) == 0
    holds: missing("mooring_fitting_members")
  mooring_fitting.seating:
    title: The fitting stands on, and in line with, stiffeners or girders that take the load in every direction it may act
    checklist: true
  mooring_fitting.bitt_attachment:
    title: The bollard is chosen for a figure-of-eight mooring line, and an eye-spliced tow line, as its use requires
    applies: fitting_kind == "bollard"
    checklist: true
---
subject: mooring_fitting_members
applies: has_conventional_fittings and fitting_kind != "rope_stopper"
constants:
  fitting_corrosion_addition_mm: {value: 2.0, title: Corrosion addition of pedestals and fittings outside a standard}
  rope_wear_allowance_mm: {value: 1.0, title: Wear allowance where the line rubs}
quantities:
  support_corrosion_addition_mm:
    title: Corrosion addition of the supporting hull structure
    formula: hull_corrosion_addition_mm
  member_addition_mm:
    title: Corrosion addition and wear allowance
    formula: >-
      support_corrosion_addition_mm if member_role == "hull_support"
      else fitting_corrosion_addition_mm + (rope_wear_allowance_mm if member_role == "rope_surface" else 0)
checks:
  mooring_fitting.thickness:
    title: Built thickness against the calculated thickness and its additions
    applies: member_role in ("hull_support", "pedestal") or not to_industry_standard
    actual: built_thickness_mm
    at_least: analysed_thickness_mm + member_addition_mm
    unit: mm
    show: [member_addition_mm]
  mooring_fitting.normal_stress:
    title: Normal stress under the design load
    applies: analysis_method == "beam"
    actual: normal_stress_mpa
    at_most: member_yield_mpa
    unit: MPa
    refer_if: analysed_load_kn < fitting_design_load_kn and normal_stress_mpa <= member_yield_mpa
    refer_because: The stress was found under less than the design load.
  mooring_fitting.shear_stress:
    title: Shear stress under the design load
    applies: analysis_method == "beam"
    actual: shear_stress_mpa
    at_most: 0.6 * member_yield_mpa
    unit: MPa
    refer_if: analysed_load_kn < fitting_design_load_kn and shear_stress_mpa <= 0.6 * member_yield_mpa
    refer_because: The stress was found under less than the design load.
  mooring_fitting.equivalent_stress:
    title: Von Mises stress under the design load
    applies: analysis_method == "finite_element"
    actual: von_mises_stress_mpa
    at_most: member_yield_mpa
    unit: MPa
    refer_if: analysed_load_kn < fitting_design_load_kn and von_mises_stress_mpa <= member_yield_mpa
    refer_because: The stress was found under less than the design load.
  mooring_fitting.mesh:
    title: >-
      The model has element aspect ratios of 3 or less, at least three elements over a girder web and its large
      openings, and stresses are read at element centres
    applies: analysis_method == "finite_element"
    checklist: true
