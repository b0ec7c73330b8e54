table: nozzles
title: Propeller nozzles
about: One row for each fixed or steering nozzle. Columns from nozzle_support on concern steering nozzles only.
key: [nozzle]
columns:
  nozzle: {type: text, about: Name or position of the nozzle}
  nozzle_kind: {choices: [fixed, steering], about: Whether it turns}
  nozzle_bore_m: {min: 0.2, max: 15, about: Inner diameter}
  nozzle_length_m: {min: 0.1, max: 10, about: Length}
  nozzle_modulus_cm3: {above: 0, max: 1000000, about: Section modulus of the double-skin profile}
  nozzle_power_kw: {above: 0, max: 100000, about: Greatest power on the propeller}
  nozzle_propeller_diameter_m: {min: 0.2, max: 15, about: Diameter of the propeller}
  nozzle_support: {choices: [sole_piece, hanging], about: 'On a pintle in a sole piece, or hung from the stock'}
  propeller_thrust_kn: {above: 0, max: 10000, about: Thrust at full speed}
  wake_fraction: {min: 0, max: 0.7, about: Mean wake fraction}
  fin_length_m: {min: 0, max: 10, about: 'Length of the stabilising fin, 0 if none'}
  fin_height_m: {min: 0, max: 15, about: 'Height of the fin, 0 if none'}
  fin_modulus_cm3: {above: 0, max: 1000000, about: Section modulus of the stiffeners joining fin to nozzle}
  fin_yield_mpa: {min: 100, max: 1000, about: Specified yield stress of those stiffeners and their joint}
  fin_tensile_mpa: {min: 200, max: 2000, about: Their specified tensile strength}
  fin_joint_stress_mpa: {min: 0, max: 1000, about: Equivalent stress in that joint from the designer's calculation}
  axis_from_inlet_m: {above: 0, max: 10, about: From the nozzle's leading edge to the stock axis}
  fin_from_axis_m: {min: 0, max: 10, about: From the stock axis to the fin's leading edge}
  nozzle_lever_a_m: {above: 0, max: 10, about: 'Dimension a of BV Ch 9 Sec 1 Fig 10, for the torque ahead'}
  nozzle_lever_b_m: {above: 0, max: 10, about: 'Dimension b of that figure, for the torque astern'}
  nozzle_h1_m: {above: 0, max: 20, about: Dimension h1 of the sketch in PRS Table 2.3.4}
  nozzle_h2_m: {above: 0, max: 20, about: Dimension h2 of that sketch}
  nozzle_h3_m: {above: 0, max: 20, about: Dimension h3 of that sketch}
  nozzle_stock_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the stock}
  nozzle_stock_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the stock}
  nozzle_upper_stock_mm: {min: 10, max: 2000, about: Stock diameter at the tiller}
  nozzle_lower_stock_mm: {min: 10, max: 2000, about: Stock diameter at the lower bearing and down to the coupling}
  nozzle_carrier_stock_mm: {min: 10, max: 2000, about: Stock diameter at the upper bearing}
  gear_torque_nm: {above: 0, max: 50000000, about: Rated torque of the steering gear}
  tiller_overhang_m: {min: 0, max: 5, about: From the middle of the upper bearing to the middle of the tiller}
  tiller_radius_m: {above: 0, max: 5, about: From the stock axis to the line of the gear's force}
  nozzle_pintle_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the pintle}
  nozzle_pintle_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the pintle}
  nozzle_pintle_mm: {min: 10, max: 2000, about: Diameter of the pintle without its liner}
plausible:
  - holds: nozzle_propeller_diameter_m <= nozzle_bore_m
    blames: [nozzle_propeller_diameter_m, nozzle_bore_m]
    reason: The propeller is wider than the nozzle
---
table: nozzle_plates
title: Nozzle plates
about: One row for each plate or web of a nozzle or its fin.
parent: nozzles
key: [nozzle, nozzle_plate]
columns:
  nozzle: {type: text, about: 'The nozzle, as named in the nozzles table'}
  nozzle_plate: {type: text, about: Name of the plate}
  nozzle_plate_role:
    choices: [propeller_strake, inner, outer, web, propeller_ring, support_ring, fin, fin_web, fin_end]
    about: Propeller_strake and propeller_ring are at the blade tips; support_ring is at the headbox or pintle; fin_end is the fin's top or bottom
  nozzle_zone: {type: integer, min: 1, max: 4, about: Zone of KR Fig 4.1.10. The propeller strake is zone 2}
  ring_spacing_m: {above: 0, max: 5, about: 'Spacing of the ring webs, or of the fin''s vertical webs'}
  lengthwise_web_spacing_m: {above: 0, max: 8, about: 'Spacing of the lengthwise webs on the outer plating, or of the fin''s horizontal webs'}
  strake_width_m: {above: 0, max: 10, about: 'Propeller strake: width along the shaft'}
  nozzle_plate_mm: {min: 1, max: 200, about: Gross thickness as built}
  nozzle_plate_yield_mpa: {min: 100, max: 1000, about: Specified yield stress}
  nozzle_plate_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength}
---
table: nozzle_bearings
title: Steering nozzle bearings
about: One row for each bearing of a steering nozzle.
parent: nozzles
key: [nozzle, nozzle_bearing]
columns:
  nozzle: {type: text, about: 'The nozzle, as named in the nozzles table'}
  nozzle_bearing: {type: text, about: Name of the bearing}
  nozzle_bearing_place: {choices: [pintle, lower, upper], about: 'At the pintle, or the lower or upper stock bearing'}
  nozzle_bush_material: {choices: [lignum_vitae, white_metal, synthetic, steel, bronze], about: Bush material}
  nozzle_bearing_diameter_mm: {min: 10, max: 2500, about: 'Contact diameter, over the liner'}
  nozzle_bearing_length_mm: {min: 10, max: 3000, about: Length of the bearing surface}
  nozzle_gudgeon_wall_mm: {above: 0, max: 1000, about: 'Pintle: wall of the gudgeon with its bush'}
---
table: nozzle_couplings
title: Steering nozzle couplings
about: One row for each flange, cone or clamp of a nozzle's stock or pintle.
parent: nozzles
key: [nozzle, nozzle_coupling]
columns:
  nozzle: {type: text, about: 'The nozzle, as named in the nozzles table'}
  nozzle_coupling: {type: text, about: Name of the coupling}
  joint_kind: {choices: [flange, keyed_cone, hydraulic_cone, pintle_cone, clamp], about: Kind of joint}
  joint_bolt_count: {type: integer, min: 1, max: 60, about: Number of bolts}
  joint_bolt_diameter_mm: {above: 0, max: 400, about: Shank diameter}
  joint_bolt_radius_mm: {min: 10, max: 3000, about: Mean radius at which the bolts stand}
  joint_least_radius_mm: {min: 10, max: 3000, about: The least such distance}
  joint_least_offset_mm: {min: 0, max: 3000, about: Least distance of a bolt axis from the nozzle's centre plane}
  joint_bolt_edge_mm: {above: 0, max: 1000, about: From bolt axis to flange edge}
  joint_bolt_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the bolts}
  joint_bolt_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the bolts}
  joint_flange_mm: {above: 0, max: 600, about: Thickness of the flange}
  joint_fillet_radius_mm: {min: 0, max: 1000, about: Radius between stock and flange}
  joint_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the flange or boss}
  joint_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the flange or boss}
  joint_diameter_mm: {min: 10, max: 2000, about: 'Large end of a cone, or the stock in a clamp'}
  joint_small_diameter_mm: {min: 10, max: 2000, about: Small end of a cone}
  joint_length_mm: {min: 10, max: 5000, about: Length of a cone}
  joint_boss_diameter_mm: {min: 10, max: 5000, about: Outer diameter of the steel boss}
  joint_has_key: {type: flag, about: A hydraulic cone also has a key}
  joint_push_up_mm: {min: 0, max: 100, about: Push-up length adopted}
  joint_key_area_cm2: {above: 0, max: 10000, about: Length times width of the key}
  joint_key_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the key}
  joint_key_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the key}
  joint_thread_mm: {min: 5, max: 2000, about: Outer diameter of the thread}
  joint_nut_diameter_mm: {min: 5, max: 3000, about: Outer diameter of the nut}
  joint_nut_length_mm: {min: 5, max: 2000, about: Length of the nut}
  joint_on_casing: {type: flag, default: false, about: The coupling is fixed to the casing plates rather than built into the nozzle}
  joint_casing_stress_mpa: {min: 0, max: 1000, about: Stress in that attachment from the designer's calculation}
plausible:
  - holds: joint_small_diameter_mm < joint_diameter_mm
    blames: [joint_small_diameter_mm]
    reason: The small end of the cone is not the smaller
  - holds: joint_boss_diameter_mm > joint_diameter_mm
    blames: [joint_boss_diameter_mm]
    reason: The boss is no wider than the cone
---
table: shaft_brackets
title: Propeller shaft brackets
about: One row for each bracket. Lengths and angles are those of BV Ch 9 Sec 3 Fig 1 and 2.
key: [shaft_bracket]
columns:
  shaft_bracket: {type: text, about: Name or side of the bracket}
  bracket_kind: {choices: [double_arm, single_arm, bossed], about: Kind of bracket}
  propeller_blade_mass_t: {above: 0, max: 50, about: Mass of one propeller blade}
  propeller_rpm: {above: 0, max: 5000, about: Revolutions a minute}
  blade_centre_radius_m: {above: 0, max: 5, about: From the shaft axis to a blade's centre of gravity}
  propeller_span_m: {above: 0, max: 50, about: 'Length L, from the next bearing forward to the propeller'}
  bracket_span_m: {above: 0, max: 50, about: 'Length l, from that bearing to the bracket'}
  arm_angle_deg: {min: 5, max: 175, about: Angle alpha between the two arms}
  arm_beta_deg: {min: 0, max: 90, about: Angle beta of Fig 1}
  arm_length_m: {above: 0, max: 15, about: 'Distance d1 of Fig 1; for a single arm, d2 from shaft axis to hull'}
  arm_modulus_cm3: {above: 0, max: 1000000, about: 'Section modulus at the hull: about a transverse axis for two arms, a lengthwise axis for one'}
  arm_area_cm2: {above: 0, max: 50000, about: Sectional area of an arm}
  arm_shear_area_cm2: {above: 0, max: 50000, about: Shear area of an arm}
  arm_yield_mpa: {min: 100, max: 1000, about: Specified yield stress of the arms}
  propeller_shaft_diameter_mm: {min: 10, max: 2000, about: Shaft diameter inside the liner}
  bossing_thickness_mm: {above: 0, max: 1000, about: Wall thickness of the boss}
  bossing_length_mm: {min: 10, max: 6000, about: Length of the boss}
  stern_bush_length_mm: {min: 10, max: 6000, about: Length of the aft sterntube bearing bush}
plausible:
  - holds: bracket_span_m <= propeller_span_m
    blames: [bracket_span_m, propeller_span_m]
    reason: The bracket lies aft of the propeller
---
table: azimuth_units
title: Azimuth propulsion units
about: One row for each pod or azimuth thruster. Pressure and stresses come from the designer's calculation.
key: [azimuth_unit]
columns:
  azimuth_unit: {type: text, about: Name or position of the unit}
  strut_pressure_kpa: {above: 0, max: 2000, about: Lateral pressure at full speed and the greatest angle allowed then}
  strut_panel_height_m: {above: 0, max: 5, about: Spacing of the horizontal webs of the rudder part}
  strut_panel_length_m: {above: 0, max: 8, about: Spacing of its vertical webs}
  strut_plate_mm: {min: 1, max: 200, about: Thickness of its plating}
  strut_web_mm: {min: 1, max: 200, about: Thickness of its webs}
  strut_yield_mpa: {min: 100, max: 1000, about: Specified yield stress of the unit's structure}
  strut_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the unit's structure}
  strut_stress_mpa: {above: 0, max: 2000, about: Greatest equivalent stress in its primary members in service}
  strut_crash_stress_mpa: {above: 0, max: 2000, about: The same in a crash stop}
  seat_yield_mpa: {min: 100, max: 1000, about: Specified yield stress of the hull supports}
  seat_stress_mpa: {above: 0, max: 2000, about: Greatest equivalent stress in the hull supports in service}
  seat_crash_stress_mpa: {above: 0, max: 2000, about: The same in a crash stop}
---
table: steering_gears
title: Steering gears
about: One row for the gear of each rudder or steering nozzle.
key: [steering_gear]
links: {rudders: [steered_rudder], nozzles: [steered_nozzle]}
columns:
  steering_gear: {type: text, about: Name of the gear}
  steered_rudder: {type: text, about: 'The rudder it turns, as named in the rudders table'}
  steered_nozzle: {type: text, about: 'Or the nozzle, as named in the nozzles table'}
  mild_steel_stock_mm: {min: 10, max: 2000, about: 'Required stock at the tiller in 235 MPa steel, without ice strengthening. Needed only where it cannot be worked out'}
  main_gear_time_s: {above: 0, max: 600, about: From 35 degrees on one side to 30 on the other at full speed}
  auxiliary_gear_time_s: {above: 0, max: 600, about: 'From 15 degrees to 15 at half speed, or 7 knots if more'}
  duplicate_power_units: {type: flag, default: false, about: 'The main gear has two like power units, each enough alone, and a single fault can be cut off'}
  main_gear_powered: {type: flag, about: The main gear is power driven}
  auxiliary_gear_powered: {type: flag, about: The auxiliary gear is power driven}
  reserve_power_fitted: {type: flag, about: 'A reserve source feeds the gear, its control and the angle indicator'}
  power_units_below_waterline: {type: flag, about: The power units stand below the full-load waterline}
  emergency_drive_fitted: {type: flag, about: An emergency drive stands above the bulkhead deck}
  helm_limit_deg: {above: 0, max: 90, about: Greatest angle set in the control system}
  stop_angle_deg: {above: 0, max: 90, about: Angle at the mechanical stops}
  stop_design_torque_knm: {above: 0, max: 200000, about: Torque that the stops stand within 0.95 of their yield stress}
