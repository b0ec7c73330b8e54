quantities:
  takes_tug_number:
    title: The form for tugs applies
    # It never gives the higher number, so a ship of unknown type safely takes the general form.
    formula: known(ship_type) and ship_type == "tug"
  equipment_front_area_m2:
    title: Front area of hull and houses
    formula: >-
      freeboard_m * breadth_m + first(house_front_area_m2, 0 if house_height_m == 0 else missing("house_front_area_m2"))
      if takes_tug_number else (freeboard_m + house_height_m) * breadth_m
