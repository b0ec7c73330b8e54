include: [iacs/anchoring/number]
quantities:
  takes_tug_number:
    title: The form for tugs applies
    # It never gives the higher number, so a ship of unknown type safely takes the general form.
    formula: known(ship_type) and ship_type == "tug"
  number_is_upper_bound: >-
    takes_tug_number and not known(house_front_area_m2) and not known(recorded(equipment_number)) and house_height_m > 0
  tug_house_front_m2:
    title: Front area of a tug's houses
    formula: >-
      house_height_m * breadth_m if number_is_upper_bound
      else first(house_front_area_m2, 0 if house_height_m == 0 else missing("house_front_area_m2"))
    notes:
      - when: number_is_upper_bound
        text: >-
          The breadths of this tug's houses are not on record, so each is taken as wide as the ship. That asks the most.
          Give house_front_area_m2 for the exact requirement.
  equipment_front_area_m2:
    title: Front area of hull and houses
    formula: >-
      freeboard_m * breadth_m + tug_house_front_m2 if takes_tug_number else (freeboard_m + house_height_m) * breadth_m
