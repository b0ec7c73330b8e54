include: [iacs/anchoring/number, iacs/anchoring/tug]
quantities:
  takes_tug_number: {clause: Pt C 27.1.2}
  equipment_front_area_m2:
    clause: Pt C 27.1.2
    notes:
      - {when: takes_tug_number, text: 'The form for tugs is printed with a/B. It is read as a times B, as in KR Guidance Pt 4 Ch 8 201.1.'}
  equipment_side_area_m2: {clause: Pt C 27.1.2}
  equipment_number:
    clause: Pt C 27.1.2
    formula: >-
      displacement_t ** (2/3)
      + equipment_front_factor * equipment_front_area_m2
      + equipment_side_factor * equipment_side_area_m2
