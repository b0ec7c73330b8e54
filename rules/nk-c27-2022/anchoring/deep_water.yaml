# The bands now include their lower edge, and some diameters change.
tables:
  deep_water_table:
    by:
      - {band: [en_from, en_to], closed: lower}
    notes:
      - Where the amendment replaces only some digits of a diameter, it is read whole, as KR Guidance Pt 4 Annex 4-3 prints it.
    rows:
      - {en_from: 3400, en_to: 3600, grade_2_mm: 106}
      - {en_from: 3600, en_to: 3800, grade_3_mm: 85}
      - {en_from: 3800, en_to: 4000, grade_2_mm: 108}
      - {en_from: 4600, en_to: 4800, grade_2_mm: 119}
      - {en_from: 5200, en_to: 5500, grade_2_mm: 130, grade_3_mm: 105}
      - {en_from: 6900, en_to: 7400, grade_3_mm: 118}
      - {en_from: 7400, en_to: 7900, grade_3_mm: 121}
      - {en_from: 10000, en_to: 10700, grade_3_mm: 139}
  deep_water_doubts:
    clause: Guidance Table C27.1.1-1
    csv: |
      en_from,grade,diameter_mm
      4800,2,122
      5000,2,125
      5500,2,133
      6100,2,140
      6100,3,113
      6500,2,143
      6500,3,115
      7900,3,123
      9400,3,135
      10700,3,143
    by: [{key: en_from}, {key: grade}]
subject: chains
quantities:
  deep_water_other_reading_mm:
    title: Diameter in the KR table where that differs
    formula: first(deep_water_doubts.diameter_mm(deep_water_table.en_from(deep_water_number), grade), deep_water_diameter_mm)
    notes:
      - when: deep_water_other_reading_mm != deep_water_diameter_mm
        text: This diameter is printed unchanged but differs from KR's, so its amendment may be lost. The greater is required.
checks:
  deep_water.chain_diameter:
    at_least: max(deep_water_diameter_mm, deep_water_other_reading_mm)
    refer_if: min(deep_water_diameter_mm, deep_water_other_reading_mm) <= diameter_mm < max(deep_water_diameter_mm, deep_water_other_reading_mm)
    refer_because: The chain lies between the two readings of the table
  deep_water.windlass_pull:
    at_least: (35 * max(deep_water_diameter_mm, deep_water_other_reading_mm) ** 2 + 13.4 * deep_water_anchor_kg) / 1000
