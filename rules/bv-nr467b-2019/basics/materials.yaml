constants:
  steel_young_mpa: {value: 206000, clause: Ch 4 Sec 3 Symbols, title: Young's modulus of steel}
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
      else 0.62 if yield_stress_mpa == 460
      else hull_steel_factor_table.factor(yield_stress_mpa)
  hot_steel_yield:
    title: Yield stress of steel that works at 90 to 300 degrees C
    clause: Ch 4 Sec 1 [2.1.4]
    of: [cold_yield_mpa, temperature_c]
    formula: >-
      cold_yield_mpa if temperature_c < 90
      else cold_yield_mpa * (1.04 - 0.75 * temperature_c / 1000) if temperature_c <= 300
      else refer("The book gives no steel properties above 300 degrees C")
