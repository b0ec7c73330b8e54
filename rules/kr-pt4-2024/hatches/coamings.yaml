include: [iacs/hatches/coamings]
subject: hatch_members
quantities:
  coaming_pressure_kpa:
    clause: Pt 4 Ch 2 203.2
    formula: >-
      horizontal_weather_kpa if not hatch_type_2_ship
      else 290 if facing in ("unprotected_front", "protected_front") and not behind_forecastle and foremost_hatch
      else 220
  coaming_stiffener_modulus_cm3:
    clause: Pt 4 Ch 2 403.1
    formula: >-
      coaming_pressure_kpa * spacing_mm * span_m ** 2 / steel_yield_mpa
      * (1.21 / ((12 if coaming_stiffener_sniped else 16) * first(plastic_ratio, 1.16)) if hatch_type_2_ship
      else 1 / (8 if coaming_stiffener_sniped else 12))
  stay_modulus_cm3:
    clause: Pt 4 Ch 2 404.1(1)
    formula: coaming_pressure_kpa * spacing_mm * stay_height_m ** 2 / (1.9 * steel_yield_mpa)
    notes: ['Printed with P_s, read as P times the stay spacing s_c, which is otherwise unused. BV agrees.']
  stay_web_mm:
    clause: Pt 4 Ch 2 404.1(1)
    notes: ['Printed with P_s, read as P times the stay spacing s_c. BV agrees.']
checks:
  hatch.coaming_plating:
    clause: Pt 4 Ch 2 402
    at_least: >-
      max(16 * spacing_m * sqrt(coaming_pressure_kpa / (0.95 * steel_yield_mpa)), 9.5) if hatch_type_2_ship
      else general_coaming_plate_mm
  hatch.coaming_stiffener_modulus: {clause: Pt 4 Ch 2 403.1}
  hatch.coaming_stiffener_shear_area:
    clause: Pt 4 Ch 2 403.1(1)
    applies: member_kind == "coaming_stiffener" and not hatch_type_2_ship
  hatch.coaming_at_snipe:
    clause: Pt 4 Ch 2 403.1(1)(B)
    applies: member_kind == "coaming_stiffener" and end_fixity == "sniped" and not hatch_type_2_ship
  hatch.stay_modulus: {clause: Pt 4 Ch 2 404.1(1)}
  hatch.stay_web: {clause: Pt 4 Ch 2 404.1(1)}
  hatch.stay_weld: {clause: Pt 4 Ch 2 404.1(4)}
  hatch.stay_spacing: {clause: Pt 4 Ch 2 401.3 and 405.3}
  hatch.stay_toe_weld:
    title: Penetration weld at the toe of a stay
    clause: Pt 4 Ch 2 404.1(5)
    applies: hatch_rules_apply and member_kind == "coaming_stay" and hatch_type_2_ship
    actual: toe_weld_length_mm
    at_least: 0.15 * web_height_mm
    unit: mm
---
subject: hatches
checks:
  hatch.coaming_recorded: {clause: Pt 4 Ch 2 402}
  hatch.coaming_end_weld: {clause: Pt 4 Ch 2 405.1(3)}
  hatch.coaming_structure: {clause: 'Pt 4 Ch 2 401, 404.1(3), 405.2 and 405.4'}
  hatch.coaming_global_strength: {clause: 'Pt 4 Ch 2 403.2, 404.2, 405.1 and 507'}
