include: [iacs/hatches/coamings]
subject: hatch_members
quantities:
  coaming_stiffener_modulus_cm3:
    clause: Ch 8 Sec 7 [8.3.2]
    formula: (1.35 if coaming_stiffener_sniped else 1) * 83 / steel_yield_mpa * spacing_m * span_m ** 2 * coaming_pressure_kpa
  stay_modulus_cm3:
    clause: Ch 8 Sec 7 [8.3.4]
    formula: 526 / steel_yield_mpa * spacing_m * stay_height_m ** 2 * coaming_pressure_kpa
  stay_web_mm:
    clause: Ch 8 Sec 7 [8.3.4]
    notes: ['The gross thickness is printed with t_s added; the corrosion addition t_c, which the clause lists, is meant.']
checks:
  hatch.coaming_plating: {clause: 'Ch 8 Sec 7 [8.3.1]'}
  hatch.coaming_stiffener_modulus: {clause: 'Ch 8 Sec 7 [8.3.2]'}
  hatch.coaming_stiffener_shear_area: {clause: 'Ch 8 Sec 7 [8.3.2]'}
  hatch.coaming_at_snipe: {clause: 'Ch 8 Sec 7 [8.3.2]'}
  hatch.stay_modulus: {clause: 'Ch 8 Sec 7 [8.3.4]'}
  hatch.stay_web: {clause: 'Ch 8 Sec 7 [8.3.4]'}
  hatch.stay_weld:
    clause: Ch 8 Sec 7 [8.3.4]
    at_least: 0.44 * (stay_web_mm + corrosion_addition_mm)
  hatch.stay_spacing: {clause: 'Ch 8 Sec 7 [8.1.3] and [8.2.3]'}
---
subject: hatches
checks:
  hatch.coaming_recorded: {clause: 'Ch 8 Sec 7 [8.3.1]'}
  hatch.coaming_end_weld: {clause: 'Ch 8 Sec 7 [8.1.1]'}
  hatch.coaming_structure: {clause: 'Ch 8 Sec 7 [2.3], [8.1.2], [8.1.4] and [8.2]'}
  hatch.coaming_global_strength: {clause: 'Ch 8 Sec 7 [5.1.1], [8.1.1] and [8.3.5]'}
