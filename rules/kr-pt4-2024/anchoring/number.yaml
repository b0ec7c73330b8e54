include: [iacs/anchoring/number, iacs/anchoring/tug, iacs/anchoring/funnel]
quantities:
  takes_tug_number: {clause: Guidance Pt 4 Ch 8 201.1}
  equipment_front_area_m2: {clause: Pt 4 Ch 8 201}
  funnel_exposed_front_m2: {clause: Pt 4 Ch 8 201}
  funnel_counted_side_m2: {clause: Pt 4 Ch 8 201}
  equipment_side_area_m2:
    clause: Pt 4 Ch 8 201
    formula: side_area_m2 + funnel_counted_side_m2
  equipment_number:
    clause: Pt 4 Ch 8 201
    formula: >-
      round(displacement_t ** (2/3))
      + round(equipment_front_factor * (equipment_front_area_m2 + funnel_exposed_front_m2))
      + round(equipment_side_factor * equipment_side_area_m2)
    notes:
      - Each term of the equipment number is rounded to the nearest whole number. Guidance Pt 4 Ch 8 201.2 is unclear on this.
