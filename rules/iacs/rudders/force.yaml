# Rudder force, torque and upper stock, as in IACS UR S10.
subject: rudders
functions:
  counted_yield_mpa:
    title: Yield stress that may be counted on
    of: [part_yield, part_tensile]
    formula: min(part_yield, 0.7 * part_tensile, 450)
  forged_steel_factor:
    title: Material factor of a forged or cast part
    of: [part_yield, part_tensile]
    # The exponent is 0.75 above 235 MPa and 1 below, which is always the larger of the two.
    formula: max((235 / counted_yield_mpa(part_yield, part_tensile)) ** 0.75, 235 / counted_yield_mpa(part_yield, part_tensile))
tables:
  rudder_profiles:
    csv: |
      profile,ahead,astern
      naca,1.10,0.80
      hollow,1.35,0.90
      flat_side,1.10,0.90
      high_lift,1.70,1.30
      fish_tail,1.40,0.80
      single_plate,1.00,1.00
      mixed,1.21,0.90
    by: [{key: profile}]
  rudder_positions:
    csv: |
      position,factor
      outside_jet,0.8
      behind_nozzle,1.15
      in_jet,1.0
    by: [{key: position}]
quantities:
  ahead_speed_kn: {subject: ships, title: Speed ahead that the book starts from, formula: speed_kn}
  rudder_speed_kn:
    subject: ships
    title: Design speed ahead
    formula: (ahead_speed_kn + 20) / 3 if ahead_speed_kn < 10 else ahead_speed_kn
  rudder_astern_speed_kn:
    subject: ships
    title: Design speed astern
    formula: max(first(astern_speed_kn, 0), 0.5 * rudder_speed_kn)
    notes:
      - {when: not known(astern_speed_kn), text: 'No astern speed is recorded: half the design speed ahead, the least allowed, is used.'}
      - {when: ahead_speed_kn < 10, text: Half the speed ahead is read as half the raised design speed.}
  fixed_area_m2:
    title: Area of horn or post
    formula: first(horn_area_m2, 0) if rudder_type == "C" else horn_area_m2
  aspect_factor:
    title: Aspect ratio factor
    formula: (min(mean_height_m ** 2 / (area_m2 + fixed_area_m2), 2) + 2) / 3
  profile_factor_ahead: rudder_profiles.ahead(profile)
  profile_factor_astern: rudder_profiles.astern(profile)
  force_coefficient:
    title: Force for each square knot, before the profile factor
    formula: >-
      refer("The forces on a rudder of special design are agreed with the society") if special_design
      else 132 * aspect_factor * rudder_positions.factor(position) * area_m2
  force_factor: {title: Further factor of this book, formula: 1}
  force_ahead_n: force_factor * force_coefficient * profile_factor_ahead * rudder_speed_kn ** 2
  force_astern_n: force_factor * force_coefficient * profile_factor_astern * rudder_astern_speed_kn ** 2
  rudder_force_n: {title: Design rudder force, formula: 'max(force_ahead_n, force_astern_n)'}
  # Where a book can be read two ways, the forces above follow the heavier reading.
  doubt_ahead: {title: Lighter reading of the force ahead over the heavier, formula: 1}
  doubt_astern: {title: Lighter reading of the force astern over the heavier, formula: 1}
  load_doubt: min(doubt_ahead, doubt_astern)

  semi_spade: rudder_type in ("D", "E")
  any_part_recorded: known(upper_part_area_m2) or known(upper_part_ahead_m2) or known(upper_part_breadth_m) or known(lower_part_breadth_m)
  stepped_blade:
    title: The torque is summed over two parts of the blade
    formula: semi_spade or (rudder_type == "A" and any_part_recorded)
  upper_part_behind_structure: semi_spade or upper_part_sheltered
  lower_part_area_m2: area_m2 - upper_part_area_m2
  lower_part_ahead_m2: area_ahead_m2 - upper_part_ahead_m2
  stepped_lever_ahead_m:
    formula: >-
      (upper_part_breadth_m * ((0.25 if upper_part_behind_structure else 0.33) * upper_part_area_m2 - upper_part_ahead_m2)
      + lower_part_breadth_m * (0.33 * lower_part_area_m2 - lower_part_ahead_m2)) / area_m2
  stepped_lever_astern_m:
    formula: >-
      (upper_part_breadth_m * ((0.55 if upper_part_behind_structure else 0.66) * upper_part_area_m2 - upper_part_ahead_m2)
      + lower_part_breadth_m * (0.66 * lower_part_area_m2 - lower_part_ahead_m2)) / area_m2
  least_lever_m:
    formula: >-
      0.1 * ((upper_part_area_m2 * upper_part_breadth_m + lower_part_area_m2 * lower_part_breadth_m) / area_m2
      if stepped_blade else mean_breadth_m)
  signed_lever_ahead_m: stepped_lever_ahead_m if stepped_blade else mean_breadth_m * (0.33 - area_ahead_m2 / area_m2)
  lever_ahead_m:
    formula: max(abs(signed_lever_ahead_m), least_lever_m)
    notes:
      - when: signed_lever_ahead_m < -least_lever_m
        text: The blade is overbalanced. Its lever is taken by size, since the stock twists either way.
  lever_astern_m: abs(stepped_lever_astern_m if stepped_blade else mean_breadth_m * (0.66 - area_ahead_m2 / area_m2))
  torque_ahead_nm: force_ahead_n * lever_ahead_m
  torque_astern_nm: force_astern_n * lever_astern_m
  rudder_torque_nm: {title: Design rudder torque, formula: 'max(torque_ahead_nm, torque_astern_nm)'}
  torque_doubt: max(doubt_ahead * torque_ahead_nm, doubt_astern * torque_astern_nm) / rudder_torque_nm

  stock_material_factor: forged_steel_factor(stock_yield_mpa, stock_tensile_mpa)
  stock_service_factor: {title: Increase for the ship's service, formula: 1}
  least_service_factor: {title: 'That increase, or none where the service is not recorded', formula: 'first(stock_service_factor, 1)'}
  stock_mm_per_root_nm:
    title: Stock diameter for each cube root of torque
    formula: 4.2 * cbrt(stock_material_factor)
  basic_upper_stock_mm: stock_mm_per_root_nm * cbrt(rudder_torque_nm)
  required_upper_stock_mm: stock_service_factor * basic_upper_stock_mm
  upper_stock_limit_mm: least_service_factor * basic_upper_stock_mm

  # However a blade is split into an upper and a lower part, (A1 b1 + A2 b2) / A is at least A / h.
  least_force_ahead_n: doubt_ahead * force_ahead_n
  least_upper_stock_mm:
    title: Stock for the least torque that any stepped blade of this size can have
    formula: least_service_factor * stock_mm_per_root_nm * cbrt(least_force_ahead_n * 0.1 * min(mean_breadth_m, area_m2 / mean_height_m))
    notes:
      - The torque of a stepped blade needs its two parts. Without them, a stock fails only if it is too thin for the least torque ahead.
  too_thin_for_any_step: stepped_blade and not known(stepped_lever_ahead_m) and upper_stock_diameter_mm < least_upper_stock_mm
constants:
  rudder_least_yield_mpa: {value: 200, title: 'Least yield stress of stocks, pintles, bolts and keys'}
checks:
  rudder.upper_stock:
    title: Diameter of the upper rudder stock
    actual: upper_stock_diameter_mm
    at_least: upper_stock_limit_mm
    unit: mm
    fail_if: too_thin_for_any_step
    refer_if: load_doubt < 1 and cbrt(torque_doubt) <= upper_stock_diameter_mm / upper_stock_limit_mm < 1
    refer_because: The stock meets only the lighter of two readings of the rudder force
    show: [rudder_force_n, rudder_torque_nm, stock_material_factor]
  rudder.stock_steel:
    title: Yield stress of the rudder stock
    actual: stock_yield_mpa
    at_least: rudder_least_yield_mpa
    unit: MPa
  rudder.carrier:
    title: The rudder's weight is carried on a strengthened seat, and it cannot jump
    checklist: true
  rudder.trunk_seal:
    title: An open trunk is sealed above the deepest waterline, or twice if its top is below it
    checklist: true
  rudder.recorded:
    subject: ships
    title: A rudder, steering nozzle or azimuth unit is on record
    applies: >-
      count(rudders) + count(azimuth_units) + count(nozzles, where=nozzle_kind == "steering") == 0
      and not (known(ship_type) and ship_type == "barge")
    holds: missing("rudders")
