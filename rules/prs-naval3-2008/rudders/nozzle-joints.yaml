subject: nozzle_bearings
clause: 2.5.3.3
quantities:
  at_nozzle_pintle: nozzle_bearing_place == "pintle"
  nozzle_reaction_n:
    clause: Table 2.3.4
    formula: >-
      nozzle_pintle_reaction_n if at_nozzle_pintle else nozzle_lower_reaction_n if nozzle_bearing_place == "lower"
      else 1.1 * nozzle_force_n * nozzle_h2_m / nozzle_h3_m if hanging_nozzle
      else refer("The book gives no reaction at the upper bearing of a supported nozzle")
  nozzle_bearing_mpa: nozzle_reaction_n / (nozzle_bearing_diameter_mm * nozzle_bearing_length_mm)
  allowed_nozzle_bearing_mpa: rudder_bearing_materials.pressure_mpa(nozzle_bush_material)
checks:
  nozzle_bearing.pressure:
    title: Mean pressure on the nozzle bearing
    clause: 2.5.3.6, 2.5.5.1
    actual: nozzle_bearing_mpa
    at_most: allowed_nozzle_bearing_mpa
    unit: MPa
    refer_if: at_nozzle_pintle and pintle_reaction_doubt <= allowed_nozzle_bearing_mpa / nozzle_bearing_mpa < 1
    refer_because: The bearing meets only the lighter of two readings of its reaction
  nozzle_bearing.min_length:
    title: Least length of the nozzle's pintle bearing
    applies: at_nozzle_pintle
    actual: nozzle_bearing_length_mm
    at_least: nozzle_bearing_diameter_mm
    unit: mm
  nozzle_bearing.max_length:
    title: Greatest length of the nozzle's pintle bearing
    applies: at_nozzle_pintle
    actual: nozzle_bearing_length_mm
    at_most: 1.3 * nozzle_bearing_diameter_mm
    unit: mm
  nozzle_bearing.gudgeon:
    title: Wall thickness of the nozzle's gudgeon
    clause: 2.5.3.4
    applies: at_nozzle_pintle
    actual: nozzle_gudgeon_wall_mm
    at_least: 0.5 * nozzle_pintle_mm
    unit: mm
---
subject: nozzle_couplings
clause: 2.5.4.1
quantities:
  flange_joint: joint_kind == "flange"
  clamp_joint: joint_kind == "clamp"
  pintle_joint: joint_kind == "pintle_cone"
  cone_joint: not flange_joint and not clamp_joint
  required_joint_bolt_mm:
    formula: >-
      55.4 * sqrt(sqrt(0.75 * nozzle_torque_nm ** 2 + nozzle_joint_moment_nm ** 2)
      / (joint_bolt_count * joint_bolt_radius_mm / 10 * (471 + working_yield_mpa(joint_bolt_yield_mpa, joint_bolt_tensile_mpa))))
  key_seat_mm:
    formula: joint_diameter_mm if clamp_joint else (joint_diameter_mm + joint_small_diameter_mm) / 2
    notes: [{when: cone_joint, text: The key is taken to be centred on the cone.}]
checks:
  nozzle_coupling.bolt_count:
    title: Number of nozzle coupling bolts
    clause: 2.5.4.1, 2.5.4.7
    applies: not cone_joint
    actual: joint_bolt_count
    at_least: 8 if clamp_joint else 6
  nozzle_coupling.bolt_diameter:
    title: Diameter of the nozzle coupling bolts
    clause: 2.5.4.1, 2.5.4.7
    applies: not cone_joint
    actual: joint_bolt_diameter_mm
    at_least: joint_diameter_mm * sqrt(0.44 * 4 / (pi * joint_bolt_count)) if clamp_joint else required_joint_bolt_mm
    unit: mm
  nozzle_coupling.bolt_radius:
    title: Least distance of a bolt from the flange centre
    applies: flange_joint
    actual: joint_least_radius_mm
    at_least: 0.7 * required_nozzle_upper_stock_mm
    unit: mm
  nozzle_coupling.bolt_offset:
    title: Least distance of a bolt from the nozzle's centre plane
    applies: flange_joint
    actual: joint_least_offset_mm
    at_least: 0.6 * required_nozzle_stock_mm
    unit: mm
  nozzle_coupling.flange:
    title: Thickness of the nozzle coupling flange
    clause: 2.5.4.3, 2.5.4.7
    applies: not cone_joint
    actual: joint_flange_mm
    at_least: 0.3 * joint_diameter_mm if clamp_joint else joint_bolt_diameter_mm
    unit: mm
  nozzle_coupling.edge:
    title: Distance from bolt axis to flange edge
    clause: 2.5.4.3
    applies: flange_joint
    actual: joint_bolt_edge_mm
    at_least: 1.15 * joint_bolt_diameter_mm
    unit: mm
  nozzle_coupling.fillet:
    title: Radius between stock and flange
    clause: 2.5.2.4
    applies: flange_joint
    actual: joint_fillet_radius_mm
    at_least: 0.12 * nozzle_lower_stock_mm
    unit: mm
  nozzle_coupling.cone_length:
    title: Length of the cone
    clause: 2.5.3.2, 2.5.4.4
    applies: cone_joint
    actual: joint_length_mm
    at_least: required_nozzle_pintle_mm if pintle_joint else 1.5 * required_nozzle_stock_mm
    unit: mm
  nozzle_coupling.taper:
    title: Taper of the cone
    clause: 2.5.3.2, 2.5.4.4
    applies: cone_joint
    actual: (joint_diameter_mm - joint_small_diameter_mm) / joint_length_mm
    at_most: 1 / 6
  nozzle_coupling.key:
    title: Working area of the key
    clause: 2.5.4.5, 2.5.4.7
    applies: not flange_joint and not pintle_joint
    actual: joint_key_area_cm2
    at_least: 26 * nozzle_torque_nm / (key_seat_mm / 10 * (471 + working_yield_mpa(joint_key_yield_mpa, joint_key_tensile_mpa)))
    unit: cm2
  nozzle_coupling.thread:
    title: Diameter of the thread
    clause: 2.5.3.2, 2.5.4.6
    applies: cone_joint
    actual: joint_thread_mm
    at_least: (0.8 if pintle_joint else 0.9) * joint_small_diameter_mm
    unit: mm
  nozzle_coupling.nut_diameter:
    title: Outer diameter of the nut
    clause: 2.5.3.2, 2.5.4.6
    applies: cone_joint
    actual: joint_nut_diameter_mm
    at_least: 1.5 * joint_thread_mm
    unit: mm
  nozzle_coupling.nut_length:
    title: Length of the nut
    clause: 2.5.3.2, 2.5.4.6
    applies: cone_joint
    actual: joint_nut_length_mm
    at_least: (0.6 if pintle_joint else 0.8) * joint_thread_mm
    unit: mm
  nozzle_coupling.casing:
    title: Stress where the coupling is fixed to the casing plates
    clause: 2.5.4.8
    applies: joint_on_casing
    actual: joint_casing_stress_mpa
    at_most: 0.4 * working_yield_mpa(joint_yield_mpa, joint_tensile_mpa)
    unit: MPa
  nozzle_coupling.fitting:
    title: Nuts are locked; bolts are fitted (or two are, with a key); a key is rounded and half as high as wide or more
    clause: 2.5.3.5, 2.5.4.2, 2.5.4.5, 2.5.4.6
    checklist: true
