# Coamings as KR and BV print them alike. Each edition defines what stiffeners and stays need.
subject: hatch_members
applies: hatch_rules_apply
quantities:
  coaming_pressure_kpa: horizontal_weather_kpa
  general_coaming_plate_mm: >-
    max(14.2 * spacing_m * sqrt(horizontal_weather_kpa / (0.95 * steel_yield_mpa)), 6 + hatch_capped_length_m / 100)
  coaming_stiffener_sniped: >-
    end_fixity == "sniped" if end_fixity != "simple"
    else refer("The formulas are for coaming stiffeners that run through the stays")
  stay_height_m: span_m if stay_design == "flanged_beam" else refer("A stay of this design needs a stress analysis")
  stay_web_mm: 2 * coaming_pressure_kpa * spacing_mm * stay_height_m / (web_height_mm * steel_yield_mpa)
checks:
  hatch.coaming_plating:
    title: Net thickness of the coaming
    applies: member_kind == "coaming_plate"
    actual: net_thickness_mm
    at_least: general_coaming_plate_mm
    unit: mm
    show: [coaming_pressure_kpa]
  hatch.coaming_stiffener_modulus:
    title: Net section modulus of a coaming stiffener
    applies: member_kind == "coaming_stiffener"
    actual: net_modulus_cm3
    at_least: coaming_stiffener_modulus_cm3
    unit: cm3
    show: [coaming_pressure_kpa]
  hatch.coaming_stiffener_shear_area:
    title: Net shear area of a coaming stiffener
    applies: member_kind == "coaming_stiffener"
    actual: net_shear_area_cm2
    at_least: (1.35 if coaming_stiffener_sniped else 1) * 10 * horizontal_weather_kpa * spacing_m * span_m / steel_yield_mpa
    unit: cm2
  hatch.coaming_at_snipe:
    title: Gross thickness of the coaming at a sniped stiffener end
    applies: member_kind == "coaming_stiffener" and end_fixity == "sniped"
    actual: plate_at_snipe_mm
    at_least: 19.6 * sqrt(horizontal_weather_kpa * spacing_m * (span_m - 0.5 * spacing_m) / steel_yield_mpa)
    unit: mm
  hatch.stay_modulus:
    title: Net section modulus of a coaming stay at the deck
    applies: member_kind == "coaming_stay"
    actual: net_modulus_cm3
    at_least: stay_modulus_cm3
    unit: cm3
    show: [coaming_pressure_kpa]
  hatch.stay_web:
    title: Net web thickness of a coaming stay at the deck
    applies: member_kind == "coaming_stay"
    actual: net_thickness_mm
    at_least: stay_web_mm
    unit: mm
  hatch.stay_weld:
    title: Throat of the double fillet weld at a stay's foot
    applies: member_kind == "coaming_stay"
    actual: weld_throat_mm
    at_least: 0.44 * stay_web_mm
    unit: mm
  hatch.stay_spacing:
    title: Spacing of coaming stays
    applies: member_kind == "coaming_stay" and (stays_carry_cargo or under_tarpaulins)
    actual: spacing_m
    at_most: 1.5 if stays_carry_cargo else 3
    unit: m
---
subject: hatches
applies: hatch_rules_apply
quantities:
  stays_carry_cargo:
    formula: loose_deck_cargo or cargo_load_kpa > 0
    notes: [Any uniform cargo load on the cover is read as cargo of the kind of timber or coal; containers are not.]
checks:
  hatch.coaming_recorded:
    title: The coaming's plating is on record
    applies: count(hatch_members, where=member_kind == "coaming_plate") == 0 and coaming_height_mm > 0
    holds: missing("hatch_members")
  hatch.coaming_end_weld:
    title: Full-penetration weld at the end brackets of a long side coaming
    applies: hatch_length_m > 0.1 * rule_length_m and coaming_height_mm > 0
    actual: coaming_end_weld_mm
    at_least: 300
    unit: mm
  hatch.coaming_structure:
    title: The coaming has a stiffened top and continuous stiffeners, reaches the deck beams' lower edge, and is backed under the deck at its stays and ends
    checklist: true
  hatch.coaming_global_strength:
    title: Coamings that share in hull bending meet the hull rules, and details under cyclic or friction loads were checked for fatigue
    checklist: true
