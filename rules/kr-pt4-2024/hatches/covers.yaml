include: [iacs/hatches/covers]
subject: hatch_members
clause: Pt 4 Ch 2 304.1
quantities:
  corrosion_addition_mm: {clause: Pt 4 Ch 2 107.1}
  weather_allowable_mpa:
    clause: Pt 4 Ch 2 Table 4.2.6 and 602.2
    formula: (0.68 if under_tarpaulins else 0.8) * steel_yield_mpa
  cargo_plating_allowable_mpa:
    clause: Pt 4 Ch 2 Table 4.2.6 and 602.2
    formula: (0.68 if under_tarpaulins else 0.9) * steel_yield_mpa
    notes: ['The cargo pressure includes heave and pitch, so it is read as combination S+D.']
  non_structural_plating_mm: {clause: Guidance Pt 4 Ch 2 303.1, formula: "2.0"}
  fixity_factor: >-
    refer("The formula is for a stiffener of constant section") if member_tapers
    else 12 if end_fixity == "clamped" else 8
  modulus_for_weather_cm3: vertical_weather_kpa * spacing_mm * span_m ** 2 / (fixity_factor * weather_allowable_mpa)
  modulus_for_cargo_cm3: cargo_pressure_kpa * spacing_mm * span_m ** 2 / (fixity_factor * cargo_plating_allowable_mpa)
  shear_area_for_weather_cm2: 8.7 * vertical_weather_kpa * spacing_m * span_m / weather_allowable_mpa
  shear_area_for_cargo_cm2: 8.7 * cargo_pressure_kpa * spacing_m * span_m / cargo_plating_allowable_mpa
checks:
  hatch.top_plating: {clause: Pt 4 Ch 2 303.1}
  hatch.lower_plating: {clause: Pt 4 Ch 2 303.3}
  hatch.stiffener_modulus: {clause: Pt 4 Ch 2 304.1}
  hatch.stiffener_shear_area: {clause: Pt 4 Ch 2 304.1}
  hatch.stiffener_web: {clause: Pt 4 Ch 2 304.3}
  hatch.stiffener_slenderness: {clause: Pt 4 Ch 2 307.2(2)}
  hatch.girder_web: {clause: Pt 4 Ch 2 305.1(3)}
  hatch.girder_spacing: {clause: Pt 4 Ch 2 301.2}
  hatch.girder_flange: {clause: Pt 4 Ch 2 301.3}
  hatch.skirt_plating: {clause: Pt 4 Ch 2 305.2(2)}
  hatch.tapered_modulus:
    clause: Pt 4 Ch 2 305.3(1)
    notes: ['The clause breaks off; as in BV, it is read as excluding abrupt changes of section.']
  hatch.tapered_inertia: {clause: Pt 4 Ch 2 305.3(2)}
---
subject: hatch_stresses
quantities:
  load_case_share:
    clause: Pt 4 Ch 2 Tables 4.2.6 and 4.2.8
    formula: 0.8 if hatch_load_case == "vertical_weather" else 0.9 if hatch_load_case == "other_dynamic" else 0.72
  allowable_stress_share:
    clause: Pt 4 Ch 2 Table 4.2.6 and 602.2(2)
    formula: 0.68 if under_tarpaulins and stressed_part == "cover" else load_case_share
checks:
  hatch.equivalent_stress:
    clause: Pt 4 Ch 2 302.1
    applies: stressed_part != "under_deck"
  hatch.buckling_utilisation:
    title: Buckling utilisation
    clause: Pt 4 Ch 2 307.3(5)
    applies: hatch_rules_apply and stressed_part == "cover"
    actual: buckling_utilisation
    at_most: load_case_share
    notes: ['The utilisation is supplied: its method is in Pt 13, which is not held.']
  hatch.under_deck_normal_stress:
    title: Normal stress in the structure under the stays
    clause: Pt 4 Ch 2 405.2(3)
    applies: hatch_rules_apply and stressed_part == "under_deck"
    actual: max(abs(sigma_x_mpa), abs(sigma_y_mpa))
    at_most: 0.95 * point_yield_mpa
    unit: MPa
  hatch.under_deck_shear_stress:
    title: Shear stress in the structure under the stays
    clause: Pt 4 Ch 2 405.2(3)
    applies: hatch_rules_apply and stressed_part == "under_deck"
    actual: abs(tau_mpa)
    at_most: 0.5 * point_yield_mpa
    unit: MPa
---
subject: hatches
checks:
  hatch.deflection:
    clause: Pt 4 Ch 2 302.2
    cited_as: [{when: under_tarpaulins, clause: Pt 4 Ch 2 602.2(3)}]
    # 602.2(3) asks for less than the limit, 302.2 for no more than it.
    fail_if: under_tarpaulins and cover_deflection_mm == 4.4 * greatest_girder_span_m
  hatch.wheel_loads: {clause: Pt 4 Ch 2 303.4 and 304.8}
  hatch.cover_structure: {clause: 'Pt 4 Ch 2 105, 301.1 and 304.5'}
  hatch.analysis_model: {clause: Pt 4 Ch 2 206 and 306}
  hatch.analysis_method:
    title: A cover with U-type stiffeners is analysed by finite elements
    clause: Pt 4 Ch 2 306.1(7)
    applies: >-
      hatch_rules_apply and hatch_stresses_on_record
      and count(hatch_members, where=member_kind in ("stiffener", "lower_stiffener") and stiffener_profile == "u_type") > 0
    holds: fe_analysed
  hatch.stiffener_proportions:
    title: The stiffeners meet the slenderness rules of Pt 13
    clause: Pt 4 Ch 2 307.2(1)
    applies: hatch_rules_apply and cover_type != "wooden"
    checklist: true
