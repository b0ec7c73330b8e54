subject: rudder_tillers
clause: Ch 9 Sec 1 [5.2.3], [5.2.5]
quantities:
  shrunk_boss: tiller_fit == "shrink"
  pressed_boss: tiller_fit in ("hydraulic_cone", "shrink")
  slip_factor: {title: eta, formula: 1 if tiller_keyed else 2}
  boss_taper: (boss_bore_mm - boss_small_bore_mm) / boss_length_mm
  boss_mean_bore_mm: boss_bore_mm if shrunk_boss else (boss_bore_mm + boss_small_bore_mm) / 2
  boss_wall_factor: {title: beta, formula: 1 - (boss_mean_bore_mm / boss_diameter_mm) ** 2}
  boss_friction: 0.15 if boss_material == "steel" else 0.13
  boss_stiffness_factor: {title: gamma, formula: 1 if boss_material == "steel" else 1.24 - 0.1 * boss_wall_factor}
  least_grip_mm:
    formula: >-
      0.0062 * rudder_torque_nm * slip_factor * boss_stiffness_factor / (boss_mean_bore_mm * boss_length_mm * boss_wall_factor)
      / (boss_friction if shrunk_boss else boss_taper * sqrt(boss_friction ** 2 - 0.25 * boss_taper ** 2))
  greatest_grip_mm:
    formula: >-
      (2 * slip_factor + 5) / 1.8 * boss_stiffness_factor * counted_yield_mpa(boss_yield_mpa, boss_tensile_mpa) / 10 ** 6
      * (boss_bore_mm if shrunk_boss else boss_small_bore_mm / boss_taper)
checks:
  rudder_tiller.min_grip:
    title: Least push-up or shrinkage of the tiller boss
    applies: pressed_boss
    actual: tiller_grip_mm
    at_least: least_grip_mm
    unit: mm
  rudder_tiller.max_grip:
    title: Greatest push-up or shrinkage of the tiller boss
    clause: Ch 9 Sec 1 [5.2.3] to [5.2.5]
    applies: pressed_boss
    actual: tiller_grip_mm
    at_most: greatest_grip_mm
    unit: mm
  rudder_tiller.device_torque:
    title: Torque carried by a friction device
    clause: Ch 9 Sec 1 [5.2.6]
    applies: tiller_fit == "friction_device"
    actual: device_torque_nm
    at_least: 2 * rudder_torque_nm
    unit: Nm
    notes: [The society accepts each such device case by case.]
  rudder_tiller.fitting:
    title: Entry edges are eased, 80 % of the cone bears evenly, and push-up was measured with the pressure off
    clause: Ch 9 Sec 1 [5.2.2]
    applies: tiller_fit in ("hydraulic_cone", "dry_cone")
    checklist: true
