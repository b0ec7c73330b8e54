# Push-up of stock and pintle cones, as in IACS UR S10.
subject: rudder_cones
quantities:
  friction_torque_nm:
    title: Torque to be carried by friction
    formula: >-
      yield_torque_nm if hydraulic_cone
      else refer("Where the key takes the whole torque, the society sets the push-up") if key_takes_all_torque
      else 0.5 * yield_torque_nm
  pintle_cone_moment_nm: '0'
  cone_bending_mpa:
    title: Bending moment over mean diameter and length squared
    formula: >-
      1000 * (first(cone_moment_nm, stock_moment_nm) if stock_cone else pintle_cone_moment_nm)
      / (contact_length_mm ** 2 * cone_mean_diameter_mm)
  grip_pressure_mpa:
    formula: >-
      (2000 * friction_torque_nm / (pi * 0.15) if stock_cone else 0.4 * rudder_bearings.reaction_n * cone_top_diameter_mm)
      / (cone_mean_diameter_mm ** 2 * contact_length_mm)
  push_up_pressure_mpa: max(grip_pressure_mpa, 6 * cone_bending_mpa) if stock_cone or hydraulic_cone else grip_pressure_mpa
  bore_ratio: cone_mean_diameter_mm / gudgeon_diameter_mm
  permitted_pressure_mpa: 0.95 * gudgeon_yield_mpa * (1 - bore_ratio ** 2) / sqrt(3 + bore_ratio ** 4) - 3.5 * cone_bending_mpa
  push_up_mm_per_mpa: cone_mean_diameter_mm / (rudder_young_modulus_pa / 10 ** 6 * (1 - bore_ratio ** 2) / 2 * cone_taper)
  roughness_push_up_mm: 0.8 * 0.01 / cone_taper
  push_up_force_n:
    title: Push-up force with oil injection
    formula: push_up_pressure_mpa * cone_mean_diameter_mm * pi * contact_length_mm * (cone_taper / 2 + 0.02)
checks:
  rudder_cone.pressure:
    title: Push-up pressure needed, against what the gudgeon stands
    actual: push_up_pressure_mpa
    at_most: permitted_pressure_mpa
    unit: MPa
  rudder_cone.min_push_up:
    title: Least push-up length
    actual: push_up_length_mm
    at_least: push_up_pressure_mpa * push_up_mm_per_mpa + roughness_push_up_mm
    unit: mm
    show: [push_up_pressure_mpa, push_up_force_n]
  rudder_cone.max_push_up:
    title: Greatest push-up length
    actual: push_up_length_mm
    at_most: permitted_pressure_mpa * push_up_mm_per_mpa + roughness_push_up_mm
    unit: mm
  rudder_cone.gudgeon:
    title: Outer diameter of the gudgeon
    applies: stock_cone
    actual: gudgeon_diameter_mm
    at_least: 1.25 * cone_top_diameter_mm
    unit: mm
