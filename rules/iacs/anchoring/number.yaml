# The equipment number in its plain form. Books that count the funnel, round the terms or
# have a form for tugs replace the formula.
constants:
  equipment_front_factor: {value: 2.0, title: Weight of the front area in the equipment number}
  equipment_side_factor: {value: 0.1, title: Weight of the side area in the equipment number}
quantities:
  equipment_side_area_m2:
    title: Side area A, as this book counts it
    formula: side_area_m2
  number_is_upper_bound:
    title: The equipment number is only the greatest that the particulars allow
    formula: 'False'
  equipment_number:
    title: Equipment number
    or_declared: true
    formula: >-
      displacement_t ** (2/3)
      + equipment_front_factor * (freeboard_m + house_height_m) * breadth_m
      + equipment_side_factor * equipment_side_area_m2
