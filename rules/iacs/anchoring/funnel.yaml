quantities:
  funnel_exposed_front_m2:
    title: Front area of the funnel that no house shields
    formula: >-
      0 if takes_tug_number or funnel_front_area_m2 == 0
      else max(funnel_front_area_m2 - funnel_shielded_area_m2, 0)
  funnel_counted_side_m2:
    title: Side area of the funnel, counted where its front area is above zero
    formula: 0 if funnel_front_area_m2 == 0 else funnel_side_area_m2
