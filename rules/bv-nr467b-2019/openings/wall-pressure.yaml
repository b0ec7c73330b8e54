# A door or window bears the pressure of the wall that it is in.
subject: local_members
clause: Ch 8 Sec 4 [2.1], Ch 5 Sec 5
functions:
  pressure_on_linked_wall:
    title: Pressure on the named house wall, or on the named shell plate if its load point is no higher than the sill
    clause: Ch 8 Sec 4 [2]
    of: [plate_pressure, sill_z]
    formula: >-
      max(house_walls.wall_kpa if known(in_house_wall) else 0,
      0 if not known(in_shell_plate) else plate_pressure if local_members.on_shell and local_members.local_z_m <= sill_z
      else refer("The plate that is named is not shell plating that reaches down to the sill"))
    notes: [A supplied pressure is used where it is the greater or this one cannot be worked out.]
quantities:
  sea_on_door_kpa: max(upright_sea_kpa, inclined_sea_kpa)
  still_on_opening_kpa: still_sea(local_z_m, rule_draught_m)
  sea_on_pane_kpa:
    title: Sea pressure with no partial safety factor, since glass has a factor of its own
    formula: still_on_opening_kpa + (sea_on_door_kpa - still_on_opening_kpa) / local_wave_pressure_factor
