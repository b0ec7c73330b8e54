include: [iacs/anchoring/deep_water]
tables:
  deep_water_table:
    clause: Guidance Table C27.1.1-1
    by:
      - {band: [en_from, en_to], closed: upper}
    # The diameters that differ from the IACS table of today.
    rows:
      - {en_from: 3400, en_to: 3600, grade_2_mm: 105}
      - {en_from: 3600, en_to: 3800, grade_3_mm: 87}
      - {en_from: 3800, en_to: 4000, grade_2_mm: 107}
      - {en_from: 4600, en_to: 4800, grade_2_mm: 120}
      - {en_from: 4800, en_to: 5000, grade_2_mm: 124}
      - {en_from: 5000, en_to: 5200, grade_2_mm: 127}
      - {en_from: 5200, en_to: 5500, grade_2_mm: 132, grade_3_mm: 107}
      - {en_from: 5500, en_to: 5800, grade_2_mm: 132}
      - {en_from: 6100, en_to: 6500, grade_2_mm: 142, grade_3_mm: 114}
      - {en_from: 6500, en_to: 6900, grade_2_mm: 142, grade_3_mm: 117}
      - {en_from: 6900, en_to: 7400, grade_3_mm: 117}
      - {en_from: 7400, en_to: 7900, grade_3_mm: 122}
      - {en_from: 7900, en_to: 8400, grade_3_mm: 127}
      - {en_from: 9400, en_to: 10000, grade_3_mm: 137}
      - {en_from: 10000, en_to: 10700, grade_3_mm: 142}
      - {en_from: 10700, en_to: 11500, grade_3_mm: 142}
constants:
  deep_water_least_length_m: {clause: Guidance C27.1.1-1}
  deep_water_hoist_m_per_min: {clause: Guidance C27.1.1-1(4)(b)}
quantities:
  deep_water_number:
    clause: Guidance C27.1.1-1
    notes:
      - The text omits items (1) to (3). The deep-water number, the 7 % tolerance and the use of the rule length are borrowed from KR Guidance Pt 4 Annex 4-3.
checks:
  deep_water.total_mass: {clause: Guidance Table C27.1.1-1}
  deep_water.anchor_type: {clause: Guidance Table C27.1.1-1}
  deep_water.anchor_mass: {clause: Guidance Table C27.1.1-1}
  deep_water.chain_length: {clause: Guidance Table C27.1.1-1}
  deep_water.chain_kind: {clause: Guidance Table C27.1.1-1}
  deep_water.chain_diameter: {clause: Guidance Table C27.1.1-1}
  deep_water.windlass_pull: {clause: Guidance C27.1.1-1(4)(a)}
  deep_water.hoist_speed: {clause: Guidance C27.1.1-1(4)(b)}
