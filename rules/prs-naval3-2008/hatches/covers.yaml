subject: hatches
clause: 7.10.4.2
quantities:
  uncapped_head_t_m2: >-
    0.76 + 0.75 * rule_length_m / 76 if hatch_position == "position_1" else 0.58 + 0.55 * rule_length_m / 76
  sea_head_t_m2: {clause: 7.10.6.2, formula: 'min(uncapped_head_t_m2, 1.75 if hatch_position == "position_1" else 1.30)'}
  base_p15_kpa: min(9.81 * uncapped_head_t_m2, 17.16 if hatch_position == "position_1" else 12.75)
  low_coaming_factor:
    clause: 7.10.4.3
    formula: >-
      1 + 0.15 * (standard_coaming_mm - coaming_height_mm) / standard_coaming_mm
      if coaming_is_reduced and hatch_position == "position_1" and hatch_x_m + hatch_length_m / 2 > 0.75 * rule_length_m
      else 1
  p15_kpa:
    title: Least design pressure
    formula: 9.81 * uncapped_head_t_m2 * low_coaming_factor if low_coaming_factor > 1 else base_p15_kpa
    notes:
      - when: low_coaming_factor > 1
        text: 7.10.4.3 prints no cap for a low coaming forward, though that of 7.10.4.2 may be meant. None is applied, which asks more.
---
subject: hatch_members
quantities:
  design_pressure_kpa:
    clause: 7.10.4.1 and 11.3.8
    formula: hatch_service_share * max(part_ii_pressure_kpa, p15_kpa)
    notes: ['The clause points to 7.4.10.2 and 7.4.10.3; 7.10.4.2 and 7.10.4.3 are meant.']
  capped_pressure_kpa:
    clause: 7.10.4.3
    formula: hatch_service_share * max(part_ii_pressure_kpa, base_p15_kpa * low_coaming_factor)
  is_beam: member_kind in ("stiffener", "girder")
  spacing_m: spacing_mm / 1000
  carried_breadth_m:
    clause: 7.10.7.1
    formula: >-
      refer("A cover that is not of hull steel is for PRS to consider") if cover_material != "steel"
      else girder_spacing_m if member_kind == "girder" else spacing_m
  uniform_span_m:
    clause: 7.10.6.4
    formula: refer("A tapered member must be shown to be no more stressed or deflected") if member_tapers else span_m
  sea_modulus_cm3:
    clause: 7.10.6.2
    formula: >-
      103 / (12 if end_fixity == "clamped" else 8) * uniform_span_m ** 2 * carried_breadth_m * sea_head_t_m2 * part_ii_corrosion_factor
      if member_yield_mpa == 235 else refer("The formula is for normal strength steel")
  required_modulus_cm3: {clause: 7.10.6.1, formula: 'max(sea_modulus_cm3, part_ii_modulus_cm3)'}
  web_area_cm2: web_height_mm * gross_thickness_mm / 100
  web_corrosion_cm2: {clause: 7.10.6.5, formula: 10 * web_height_mm / 1000 * part_ii_corrosion_mm}
  stiffener_web_per_kpa: {clause: 7.10.6.5, formula: '0.14 * (0.5 - min(section_from_end_m / span_m, 0.25)) * span_m * carried_breadth_m'}
  girder_end_per_kpa:
    clause: 7.10.7.3
    formula: 0.07 * span_m * carried_breadth_m
    notes: ['Printed as 0.7; 0.07 is what 7.10.6.5 gives at an end, and fits the deduction of 0.14 for each stiffener.']
  girder_relief_per_kpa:
    clause: 7.10.7.3
    formula: 0.14 * stiffeners_from_end * spacing_m * carried_breadth_m if stiffeners_from_end > 0 else 0
  girder_end_area_cm2: girder_end_per_kpa * design_pressure_kpa + web_corrosion_cm2
  required_girder_web_cm2: max(girder_end_area_cm2 - girder_relief_per_kpa * design_pressure_kpa, girder_end_area_cm2 / 2)
  weld_per_kpa: {clause: 7.10.6.6, formula: 0.07 * (span_m + adjoining_span_m) * carried_breadth_m}
  permissible_stress_mpa:
    clause: 7.10.5.1
    formula: (0.58 if part_ii_pressure == "p3" else 0.67) * min(member_yield_mpa, 0.7 * member_tensile_mpa)
checks:
  hatch.top_plating:
    title: Thickness of the top plating
    clause: 7.10.5.1 and 7.10.5.2
    applies: member_kind == "top_plating"
    actual: gross_thickness_mm
    at_least: max(10 * carried_breadth_m, 6)
    unit: mm
  hatch.plating_for_pressure:
    title: Thickness of the top plating against what Part II requires
    clause: 7.10.5.1
    applies: member_kind == "top_plating"
    actual: gross_thickness_mm
    at_least: part_ii_thickness_mm
    unit: mm
    show: [design_pressure_kpa]
  hatch.lower_plating:
    title: Thickness of the bottom plating of a closed cover
    clause: 7.10.5.2
    applies: member_kind == "lower_plating"
    actual: gross_thickness_mm
    at_least: 6 if cover_material == "steel" else refer("A cover that is not of hull steel is for PRS to consider")
    unit: mm
  hatch.stiffener_modulus:
    title: Section modulus of a stiffener or girder
    clause: 7.10.6.1, 7.10.6.2 and 7.10.7.1
    applies: is_beam
    actual: gross_modulus_cm3
    at_least: required_modulus_cm3
    fail_if: gross_modulus_cm3 < sea_modulus_cm3
    unit: cm3
  hatch.stiffener_inertia:
    title: Moment of inertia of a stiffener or girder that rests only on the coamings
    clause: 7.10.6.3
    applies: is_beam and spans_coamings
    actual: gross_inertia_cm4
    at_least: 22 * uniform_span_m ** 3 * carried_breadth_m * sea_head_t_m2
    unit: cm4
  hatch.stiffener_shear_area:
    title: Web area of a stiffener
    clause: 7.10.6.5
    applies: member_kind == "stiffener"
    actual: web_area_cm2
    at_least: stiffener_web_per_kpa * design_pressure_kpa + web_corrosion_cm2
    unit: cm2
    refer_if: >-
      stiffener_web_per_kpa * capped_pressure_kpa <= web_area_cm2 - web_corrosion_cm2 < stiffener_web_per_kpa * design_pressure_kpa
    refer_because: Enough only if the pressure p15 is capped.
  hatch.stiffener_weld:
    title: Weld area between a stiffener and a girder or the cover's edge
    clause: 7.10.6.6
    applies: member_kind == "stiffener"
    actual: weld_area_cm2
    at_least: 5 + weld_per_kpa * design_pressure_kpa + part_ii_weld_corrosion_cm2
    unit: cm2
    refer_if: weld_per_kpa * capped_pressure_kpa <= weld_area_cm2 - 5 - part_ii_weld_corrosion_cm2 < weld_per_kpa * design_pressure_kpa
    refer_because: Enough only if the pressure p15 is capped.
  hatch.girder_shear_area:
    title: Web area of a girder
    clause: 7.10.7.3
    applies: member_kind == "girder"
    actual: web_area_cm2
    at_least: required_girder_web_cm2
    unit: cm2
    refer_if: >-
      max((girder_end_per_kpa - girder_relief_per_kpa) * capped_pressure_kpa + web_corrosion_cm2,
      (girder_end_per_kpa * capped_pressure_kpa + web_corrosion_cm2) / 2) <= web_area_cm2 < required_girder_web_cm2
    refer_because: Enough only if the pressure p15 is capped.
  hatch.flange_buckling:
    title: Critical stress of the plating that forms a simply supported member's flange
    clause: 7.10.5.3
    applies: is_beam and end_fixity != "clamped"
    actual: part_ii_critical_stress_mpa
    at_least: >-
      permissible_stress_mpa * max(part_ii_modulus_cm3, 0.7 * sea_modulus_cm3)
      / (hatch_buckling_table.usage(part_ii_pressure) * plate_side_modulus_cm3)
    unit: MPa
  hatch.coaming_plating:
    title: Scantlings of the coaming
    clause: 7.10.2.1
    applies: member_kind in ("coaming_plate", "coaming_stiffener", "coaming_stay")
    holds: refer("Coaming scantlings are in Part II, which is not held")
tables:
  hatch_buckling_table:
    title: Allowed use of the critical stress
    clause: 7.10.5.3
    csv: |
      pressure,usage
      p3|p7|p8|p9|p13,0.77
      p12|p15,0.87
    by: [{key: pressure}]
