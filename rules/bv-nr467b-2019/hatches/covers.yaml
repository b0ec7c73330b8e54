include: [iacs/hatches/covers]
subject: hatch_members
clause: Ch 8 Sec 7 [4.4.1]
quantities:
  corrosion_addition_mm: {clause: 'Ch 8 Sec 7 [1.4]'}
  cargo_plating_allowable_mpa: {clause: 'Ch 8 Sec 7 [4.3.1]', formula: 0.8 * steel_yield_mpa}
  non_structural_plating_mm:
    clause: Ch 8 Sec 7 [4.3.2]
    formula: refer("Lower plating that is not a strength member is judged by Ch 7 Sec 1")
  clamped_span_m: span_m if end_fixity == "clamped" else refer("The formulas are for stiffeners clamped at both ends")
  modulus_per_kpa: spacing_m * clamped_span_m ** 2 / steel_yield_mpa * (taper_modulus_factor if member_tapers else 1)
  modulus_for_weather_cm3: (123 if under_tarpaulins else 104) * modulus_per_kpa * vertical_weather_kpa
  modulus_for_cargo_cm3: (110 if under_tarpaulins else 93) * modulus_per_kpa * cargo_pressure_kpa
  shear_area_per_kpa: >-
    refer("No shear coefficient is given for pontoon covers") if under_tarpaulins
    else spacing_m * clamped_span_m / steel_yield_mpa
  shear_area_for_weather_cm2: 10.8 * shear_area_per_kpa * vertical_weather_kpa
  shear_area_for_cargo_cm2: 9.6 * shear_area_per_kpa * cargo_pressure_kpa
checks:
  hatch.top_plating:
    clause: Ch 8 Sec 7 [4.3.1]
    refer_if: >-
      max(plating_for_weather_mm * sqrt(capped_weather_share), plating_for_cargo_mm, least_top_plating_mm)
      <= net_thickness_mm < plating_for_weather_mm
    refer_because: Enough only if the length in the weather load stops at 340 m.
  hatch.lower_plating: {clause: 'Ch 8 Sec 7 [4.3.2]'}
  hatch.stiffener_modulus:
    clause: Ch 8 Sec 7 [4.4.1] and [4.4.4]
    refer_if: max(modulus_for_weather_cm3 * capped_weather_share, modulus_for_cargo_cm3) <= net_modulus_cm3 < modulus_for_weather_cm3
    refer_because: Enough only if the length in the weather load stops at 340 m.
  hatch.stiffener_shear_area:
    clause: Ch 8 Sec 7 [4.4.1]
    refer_if: >-
      max(shear_area_for_weather_cm2 * capped_weather_share, shear_area_for_cargo_cm2)
      <= net_shear_area_cm2 < shear_area_for_weather_cm2
    refer_because: Enough only if the length in the weather load stops at 340 m.
  hatch.stiffener_web: {clause: 'Ch 8 Sec 7 [4.4.1]'}
  hatch.stiffener_slenderness:
    clause: Ch 8 Sec 7 [4.4.1]
    applies: >-
      member_kind == "web_stiffener"
      or member_kind in ("stiffener", "lower_stiffener") and stiffener_profile == "flat_bar"
  hatch.girder_web: {clause: 'Ch 8 Sec 7 [4.4.2]'}
  hatch.girder_spacing: {clause: 'Ch 8 Sec 7 [2.2.3]'}
  hatch.girder_flange: {clause: 'Ch 8 Sec 7 [2.2.4]'}
  hatch.skirt_plating: {clause: 'Ch 8 Sec 7 [4.4.3]'}
  hatch.tapered_modulus: {clause: 'Ch 8 Sec 7 [4.4.4]'}
  hatch.tapered_inertia:
    clause: Ch 8 Sec 7 [4.4.4]
    applies: member_tapers and member_kind in ("stiffener", "girder", "skirt")
    notes: ['The deflection limit behind the constant section is printed as mu times alpha; mu times the span is meant.']
---
subject: hatch_stresses
quantities:
  allowable_stress_share:
    clause: Ch 8 Sec 7 [4.2.1]
    formula: 0.9 if fe_analysed and hatch_load_case != "vertical_weather" else 0.8
    notes:
      - when: under_tarpaulins
        text: No lower stress is printed for pontoons, though the coefficients of [4.4.1] correspond to 0.68 of yield, as in KR.
checks:
  hatch.equivalent_stress: {clause: 'Ch 8 Sec 7 [4.2.1]'}
---
subject: hatches
checks:
  hatch.deflection: {clause: 'Ch 8 Sec 7 [4.2.2]'}
  hatch.wheel_loads:
    clause: Ch 8 Sec 7 [4.1.1]
    holds: >-
      missing("local_members") if min(count(local_members, where=has_wheels and is_plate),
      count(local_members, where=has_wheels and is_stiffener), count(local_members, where=has_wheels and is_girder)) == 0
      else all_of(local_members, carries_its_wheels, where=has_wheels)
      and (count(local_members, where=not has_wheels) == 0 or missing("member_wheels"))
    refer_if: >-
      count(local_members, where=has_wheels and between_axle_readings) > 0
      and all_of(local_members, carries_its_wheels or between_axle_readings and net_shear_area_cm2 >= wheeled_shear_area_cm2, where=has_wheels)
    refer_because: A stiffener lies between two readings of Ch 7 Sec 2 Tab 7.
    notes: ['The cover needs a plate, a stiffener and a girder in local_members, each with its vehicles. Their own findings give the figures.']
  hatch.cover_structure: {clause: 'Ch 8 Sec 7 [1.3.2], [2.2.2] and [4.4.1]'}
  hatch.stiffener_welding:
    title: Stiffeners other than U-sections are welded on both sides
    clause: Ch 8 Sec 7 [5.3.1]
    applies: hatch_rules_apply and cover_type != "wooden"
    checklist: true
  hatch.analysis_model: {clause: 'Ch 8 Sec 7 [3.3.1] and [4.5]'}
  hatch.analysis_method:
    title: A cover with two skins or box girders is analysed by finite elements
    clause: Ch 8 Sec 7 [4.5.1]
    applies: >-
      hatch_rules_apply and hatch_stresses_on_record
      and (cover_type == "double_skin" or count(hatch_members, where=member_kind == "lower_plating") > 0)
    holds: fe_analysed
  hatch.panels_recorded:
    title: Plate fields are on record for the buckling check
    clause: Ch 8 Sec 7 [5]
    applies: hatch_rules_apply and cover_type != "wooden" and count(hatch_panels) == 0
    holds: missing("hatch_panels")
