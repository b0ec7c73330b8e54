# IACS UR S8: a visor must close itself under the sea, and be held shut if it does not.
include: [iacs/doors/loads]
subject: shell_doors
applies: door_in_scope and shell_door_kind == "visor"
quantities:
  visor_weight_moment_knm: 10 * door_mass_t * visor_lever_c_m
  visor_closing_moment_knm: bow_force_x_kn * visor_lever_a_m + visor_weight_moment_knm - bow_force_z_kn * visor_lever_b_m
  least_closing_moment_knm: >-
    visor_weight_moment_knm
    + 0.1 * sqrt(visor_lever_a_m ** 2 + visor_lever_b_m ** 2) * sqrt(bow_force_x_kn ** 2 + bow_force_z_kn ** 2)
  visor_opening_moment_knm: 10 * door_mass_t * visor_lever_d_m + 5 * projected_front_m2 * visor_lever_a_m
checks:
  shell_door.closing_moment:
    title: Moment with which the sea closes the visor
    actual: visor_closing_moment_knm
    at_least: least_closing_moment_knm
    fail_if: visor_closing_moment_knm <= 0
    unit: kN m
    refer_if: unusual_bow_form
    refer_because: The society decides on the areas and angles of a bow of unusual form.
  shell_door.lower_securing_count:
    title: Securing devices at the lower part of the visor
    actual: lower_securing_count
    at_least: 2
  shell_door.opening_moment:
    title: Opening moment that each lower securing device holds alone
    actual: lower_securing_moment_knm
    at_least: visor_opening_moment_knm
    unit: kN m
  shell_door.vertical_holding:
    title: Upward force that the devices hold without the hinges
    actual: vertical_holding_kn
    at_least: max(bow_force_z_kn - 10 * door_mass_t, 0)
    unit: kN
    refer_if: unusual_bow_form
    refer_because: The society decides on the areas and angles of a bow of unusual form.
  shell_door.lifting_wind:
    title: Wind pressure on the visor for which the lifting arms were calculated
    actual: lifting_wind_kpa
    at_least: 1.5
    unit: kN/m2
