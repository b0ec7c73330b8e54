constants:
  steel_young_mpa: {value: 206000, clause: Ch 4 Sec 3 Symbols, title: Young's modulus of steel}
  fatigue_verified_factor: {value: 0.66, clause: Ch 4 Sec 1 Tab 2, title: Factor k of steel of 390 N/mm2 in a hull verified to NI 611}
  yield_460_factor: {value: 0.62, clause: 'Ch 4 Sec 1 [2.3.2]', title: Factor k of steel of 460 N/mm2}
tables:
  hull_steel_factor_table:
    title: Material factor k of hull steel
    clause: Ch 4 Sec 1 Tab 2
    csv: |
      yield_mpa,factor
      235,1.00
      315,0.78
      355,0.72
      390,0.68
    by: [{interpolate: yield_mpa}]
  young_modulus_table:
    title: Young's modulus
    clause: Ch 4 Sec 3 Symbols
    csv: |
      material,young_mpa
      steel|clad_steel,206000
      stainless_steel,195000
      aluminium,70000
    by: [{key: material}]
functions:
  aluminium_factor: {clause: 'Ch 4 Sec 1 [4.4.1]', of: [welded_limit], formula: 235 / welded_limit}
  hull_material_factor:
    title: Material factor k
    clause: Ch 4 Sec 1 [2.3], [4.4.1]
    of: [metal, yield_stress_mpa]
    formula: >-
      aluminium_factor(yield_stress_mpa) if metal == "aluminium"
      else yield_460_factor if yield_stress_mpa == 460
      else fatigue_verified_factor if yield_stress_mpa == 390 and spectral_fatigue_verified
      else hull_steel_factor_table.factor(yield_stress_mpa)
  admitted_factor:
    title: A material factor, if the book gives one so low
    clause: Ch 4 Sec 1 [2.3]
    of: [factor]
    formula: >-
      factor if factor == yield_460_factor
      or factor >= (fatigue_verified_factor if spectral_fatigue_verified else hull_steel_factor_table.factor(390))
      else refer("Below 0.68 the book gives only k = 0.66, with spectral_fatigue_verified, and 0.62 for steel of 460 N/mm2")
  share_when_hot:
    title: Share of a property that steel keeps at its working temperature
    clause: Ch 4 Sec 1 [2.1.4]
    of: [temperature_c, intercept, loss_per_1000_c]
    formula: >-
      1 if temperature_c < 90
      else intercept - loss_per_1000_c * temperature_c / 1000 if temperature_c <= 300
      else refer("The book gives no steel properties above 300 degrees C")
  hot_steel_yield:
    clause: Ch 4 Sec 1 [2.1.4]
    of: [cold_mpa, temperature_c]
    formula: cold_mpa * share_when_hot(temperature_c, 1.04, 0.75)
  hot_steel_young:
    clause: Ch 4 Sec 1 [2.1.4]
    of: [cold_mpa, temperature_c]
    formula: cold_mpa * share_when_hot(temperature_c, 1.03, 0.5)
---
subject: hot_steels
clause: Ch 4 Sec 1 [2.1.4]
checks:
  steel.hot_yield:
    title: Yield stress used for heated steel
    actual: hot_design_yield_mpa
    at_most: hot_steel_yield(ambient_yield_mpa, working_temperature_c)
    unit: N/mm2
    notes: [The formula stands in for want of test data on the steel.]
  steel.hot_stiffness:
    title: Young's modulus used for heated steel
    actual: hot_design_young_mpa
    at_most: hot_steel_young(steel_young_mpa, working_temperature_c)
    unit: N/mm2
    notes: [The formula stands in for want of test data on the steel.]
