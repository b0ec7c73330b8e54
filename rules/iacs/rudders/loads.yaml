# Bending moments and bearing reactions under the design force, and the lower stock.
# Heights are measured up from the blade's lower edge. A reaction is positive against the force.
subject: rudders
constants:
  rudder_young_modulus_pa: 206000000000
  rudder_shear_modulus_pa: 78500000000
quantities:
  stock_span_m: upper_bearing_height_m - neck_bearing_height_m
  # Spade rudders are statically determinate. The load follows the chord.
  spade_centre_height_m: mean_height_m * (bottom_chord_m + 2 * top_chord_m) / (3 * (bottom_chord_m + top_chord_m))
  in_trunk: {title: The neck bearing lies inside the blade, formula: neck_bearing_height_m < mean_height_m}
  neck_chord_m: bottom_chord_m + (top_chord_m - bottom_chord_m) * neck_bearing_height_m / mean_height_m
  spade_pressure_pa: 2 * rudder_force_n / (mean_height_m * (bottom_chord_m + top_chord_m))
  force_below_neck_n: spade_pressure_pa * neck_bearing_height_m * (bottom_chord_m + neck_chord_m) / 2
  moment_below_neck_nm: spade_pressure_pa * neck_bearing_height_m ** 2 * (2 * bottom_chord_m + neck_chord_m) / 6
  spade_moment_nm: rudder_force_n * (neck_bearing_height_m - spade_centre_height_m)
  moment_above_neck_nm: moment_below_neck_nm - spade_moment_nm
  spade_stock_moment_nm: abs(spade_moment_nm)
  spade_neck_reaction_n: rudder_force_n + spade_moment_nm / stock_span_m
  spade_blade_moment_nm:
    formula: >-
      max(moment_below_neck_nm, moment_above_neck_nm) if in_trunk
      else rudder_force_n * (mean_height_m - spade_centre_height_m)

  # The others are beams on three bearings, the lower one or two of which give way.
  two_bearing_horn: rudder_type == "E" or (rudder_type == "D" and neck_bearing_in_horn)
  horn_rigidity_nm2: rudder_young_modulus_pa * horn_inertia_cm4 / 10 ** 8
  horn_twist_per_n:
    title: Sideways give from twist, for each metre of horn
    formula: horn_torsion_lever_m ** 2 * horn_wall_ratio / (4 * rudder_shear_modulus_pa * horn_enclosed_area_m2 ** 2)
  bearing_gap_m: neck_bearing_height_m - lower_pintle_height_m
  horn_root_m:
    title: Length of horn above its upper bearing
    formula: horn_height_m - bearing_gap_m if horn_height_m >= bearing_gap_m else refer("The horn does not reach the upper of its two bearings")
  neck_compliance_m_per_n:
    title: K11
    formula: 1.3 * horn_root_m ** 3 / (3 * horn_rigidity_nm2) + horn_twist_per_n * horn_root_m if two_bearing_horn else 0
  cross_compliance_m_per_n:
    title: K12
    formula: neck_compliance_m_per_n + 1.3 * horn_root_m ** 2 * bearing_gap_m / (2 * horn_rigidity_nm2) if two_bearing_horn else 0
  horn_bending_m_per_n:
    formula: >-
      (horn_root_m ** 3 / 3 + horn_root_m ** 2 * bearing_gap_m + horn_root_m * bearing_gap_m ** 2
      + bearing_gap_m ** 3 / 3 * horn_inertia_cm4 / horn_lower_inertia_cm4) / horn_rigidity_nm2
      if two_bearing_horn else horn_height_m ** 3 / (3 * horn_rigidity_nm2)
  pintle_compliance_m_per_n:
    title: K22, or one over the spring constant
    formula: >-
      1.3 * horn_bending_m_per_n + horn_twist_per_n * horn_height_m if semi_spade
      else sole_piece_length_m ** 3 * 10 ** 8 / (3 * rudder_young_modulus_pa * sole_piece_inertia_cm4)
  lower_stock_inertia_cm4: pi * (lower_stock_diameter_mm / 10) ** 4 / 64
  upper_stock_inertia_cm4:
    formula: first(upper_span_inertia_cm4, lower_stock_inertia_cm4)
    notes: [{when: not known(upper_span_inertia_cm4), text: The beam model keeps the lower stock's diameter up to the upper bearing.}]
  pintle_inertia_cm4: sole_pintle_inertia_cm4 if lower_pintle_height_m < 0 else blade_inertia_cm4
  load_step_height_m:
    formula: >-
      mean_height_m / 2 if not semi_spade else lower_pintle_height_m if 0 < lower_pintle_height_m < mean_height_m
      else refer("The lower pintle of a semi-spade rudder must lie within the blade")
  lower_force_n: rudder_force_n * (lower_part_area_m2 / area_m2 if semi_spade else 0.5)
  upper_force_n: rudder_force_n - lower_force_n
  load_centre_height_m: (lower_force_n * load_step_height_m + upper_force_n * (load_step_height_m + mean_height_m)) / (2 * rudder_force_n)
  beam_pintle_reaction_n:
    title: Reaction at the lower pintle, by least work
    formula: >-
      rudder_pintle_reaction(mean_height_m, load_step_height_m, lower_force_n, upper_force_n,
      lower_pintle_height_m, neck_bearing_height_m, upper_bearing_height_m,
      rudder_young_modulus_pa, pintle_inertia_cm4, blade_inertia_cm4, lower_stock_inertia_cm4, upper_stock_inertia_cm4,
      pintle_compliance_m_per_n, cross_compliance_m_per_n, neck_compliance_m_per_n)
  beam_neck_reaction_n:
    formula: >-
      (rudder_force_n * (upper_bearing_height_m - load_centre_height_m)
      - beam_pintle_reaction_n * (upper_bearing_height_m - lower_pintle_height_m)) / stock_span_m
  beam_upper_reaction_n: rudder_force_n - beam_pintle_reaction_n - beam_neck_reaction_n
  beam_stock_moment_nm:
    formula: >-
      rudder_greatest_moment(mean_height_m, load_step_height_m, lower_force_n, upper_force_n,
      lower_pintle_height_m, beam_pintle_reaction_n, neck_bearing_height_m, beam_neck_reaction_n,
      mean_height_m if rudder_type in ("A", "E") else min(mean_height_m, neck_bearing_height_m), upper_bearing_height_m)
  beam_blade_moment_nm:
    formula: >-
      rudder_greatest_moment(mean_height_m, load_step_height_m, lower_force_n, upper_force_n,
      lower_pintle_height_m, beam_pintle_reaction_n, neck_bearing_height_m, beam_neck_reaction_n, 0, mean_height_m)
  beam_blade_shear_n:
    formula: >-
      rudder_greatest_shear(mean_height_m, load_step_height_m, lower_force_n, upper_force_n,
      lower_pintle_height_m, beam_pintle_reaction_n, neck_bearing_height_m, beam_neck_reaction_n)

  # Each book says when its approximate formulas replace the beam, and gives them.
  approximate_moments: 'False'
  approximate_reactions: approximate_moments
  approximate_stock_moment_nm: missing("stock_moment_nm")
  approximate_blade_moment_nm: missing("section_moment_nm")
  approximate_blade_shear_n: missing("section_shear_n")
  approximate_pintle_reaction_n: missing("reaction_n")
  approximate_neck_reaction_n: missing("reaction_n")
  approximate_upper_reaction_n: missing("reaction_n")
  stock_moment_nm:
    title: Greatest bending moment in the stock
    or_declared: true
    formula: >-
      spade_stock_moment_nm if rudder_type == "C"
      else approximate_stock_moment_nm if approximate_moments else beam_stock_moment_nm
  blade_moment_nm:
    title: Greatest bending moment in the blade
    formula: >-
      spade_blade_moment_nm if rudder_type == "C"
      else approximate_blade_moment_nm if approximate_moments else beam_blade_moment_nm
  blade_shear_n:
    title: Greatest shear force in the blade
    formula: >-
      rudder_force_n if rudder_type == "C"
      else approximate_blade_shear_n if approximate_moments else beam_blade_shear_n
  pintle_reaction_n:
    formula: >-
      refer("A spade rudder has no pintle") if rudder_type == "C"
      else approximate_pintle_reaction_n if approximate_reactions else beam_pintle_reaction_n
  neck_reaction_n:
    formula: >-
      spade_neck_reaction_n if rudder_type == "C"
      else approximate_neck_reaction_n if approximate_reactions else beam_neck_reaction_n
  upper_reaction_n:
    formula: >-
      spade_stock_moment_nm / stock_span_m if rudder_type == "C"
      else approximate_upper_reaction_n if approximate_reactions else beam_upper_reaction_n

  combined_moment_nm:
    title: Torque and bending combined, ahead or astern
    formula: >-
      sqrt(max(torque_ahead_nm ** 2 + 4 / 3 * (stock_moment_nm * force_ahead_n / rudder_force_n) ** 2,
      torque_astern_nm ** 2 + 4 / 3 * (stock_moment_nm * force_astern_n / rudder_force_n) ** 2))
  basic_lower_stock_mm: stock_mm_per_root_nm * cbrt(combined_moment_nm)
  required_lower_stock_mm: stock_service_factor * basic_lower_stock_mm
  lower_stock_limit_mm: least_service_factor * basic_lower_stock_mm
checks:
  rudder.lower_stock:
    title: Diameter of the lower rudder stock
    actual: lower_stock_diameter_mm
    at_least: lower_stock_limit_mm
    unit: mm
    refer_if: load_doubt < 1 and cbrt(load_doubt) <= lower_stock_diameter_mm / lower_stock_limit_mm < 1
    refer_because: The stock meets only the lighter of two readings of the rudder force
    show: [stock_moment_nm, rudder_torque_nm]
