# The funnel now counts, in the front area and in the side area. Pt CS 23.1.2 changes alike.
include: [iacs/anchoring/funnel]
quantities:
  funnel_exposed_front_m2: {clause: Pt C 27.1.2-1}
  funnel_counted_side_m2: {clause: Pt C 27.1.2-1}
  equipment_side_area_m2:
    clause: Pt C 27.1.2-1
    formula: side_area_m2 + funnel_counted_side_m2
  equipment_number:
    clause: Pt C 27.1.2-1
    formula: >-
      displacement_t ** (2/3)
      + equipment_front_factor * (equipment_front_area_m2 + funnel_exposed_front_m2)
      + equipment_side_factor * equipment_side_area_m2
