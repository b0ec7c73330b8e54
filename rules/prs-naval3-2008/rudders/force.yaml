include: [iacs/rudders/force]
subject: rudders
functions:
  working_yield_mpa:
    title: Yield stress that a strength formula may use
    clause: 1.6.2
    of: [part_yield, part_tensile]
    formula: min(part_yield, 0.7 * part_tensile)
tables:
  rudder_profiles:
    clause: Table 2.2.2.1
    remove_rows: [{profile: high_lift}, {profile: fish_tail}, {profile: single_plate}, {profile: mixed}]
  rudder_positions: {clause: 2.2.2.1}
  rudder_ice_speeds:
    clause: 13.2.1
    csv: |
      ice_class,speed_kn
      no_ice_class,0
      L1A,20
      L1,18
      L2,16
      L3,14
    by: [{key: ice_class}]
quantities:
  service_speed_kn: {subject: ships, clause: 13.2.1, formula: 'max(speed_kn, rudder_ice_speeds.speed_kn(ice_class))'}
  ahead_speed_kn:
    subject: ships
    clause: 2.2.2.1, 13.2.1
    formula: max(service_speed_kn, first(momentary_speed_kn, 0))
    notes:
      - 2.2.2.1 calls the design speed the service speed, and 2.4.3.2 the momentary speed. The higher of those recorded is used.
  aspect_factor:
    notes: ['Printed as b / A1, read as b² / A1: an aspect ratio has no unit.']
  profile_factor_ahead:
    notes: ['The sketches naming the three profiles are lost. By their figures they are NACA, hollow and flat-sided.']
  speed_length_ratio:
    formula: rudder_speed_kn / sqrt(first(waterline_length_m, rule_length_m))
    notes:
      - when: not known(waterline_length_m)
        text: The rule length stands in for the waterline length. It is shorter, so K5 starts no later.
  fast_ship_factor:
    title: K5 of a fast ship
    clause: 2.2.2.1
    formula: (1.12 - 0.005 * service_speed_kn) ** 3
  force_factor:
    title: K4 and K5
    clause: 2.2.1, 2.2.2.1
    formula: >-
      refer("Above 42 knots the rudder is sized by direct calculation") if rudder_speed_kn > 42
      else fast_ship_factor if fast_ship_factor > 1 and speed_length_ratio >= 3 else 1
    notes:
      - K5 is defined but missing from the printed force. It is applied where it raises the force.
      - K4 is 1, as for a propeller whose thrust coefficient is at most 1. Record a heavier one as special_design.
  doubt_ahead:
    formula: >-
      (min(fast_ship_factor, 1 / fast_ship_factor) if known(speed_length_ratio) and speed_length_ratio >= 3 else 1)
      * (service_speed_kn / ahead_speed_kn) ** 2
  doubt_astern: doubt_ahead
  rudder_force_n: {clause: 2.2.2.1}
  stepped_blade: {clause: 2.2.3, formula: semi_spade}
  rudder_torque_nm: {clause: 2.2.3}
  stock_material_factor: {clause: 2.1.5}
  # With no length on record K5 is unknown, but bounded, and that settles most stocks.
  length_unknown: not known(speed_length_ratio) and rudder_speed_kn <= 42
  upper_stock_without_k5_mm:
    formula: >-
      stock_mm_per_root_nm * cbrt(force_coefficient * max(profile_factor_ahead * rudder_speed_kn ** 2 * lever_ahead_m,
      profile_factor_astern * rudder_astern_speed_kn ** 2 * lever_astern_m))
    notes: ['No length is recorded, so K5 is left out. A stock whose verdict K5 could change is referred.']
  upper_stock_limit_mm: upper_stock_without_k5_mm if length_unknown else required_upper_stock_mm
  least_force_ahead_n:
    formula: >-
      doubt_ahead * (min(fast_ship_factor, 1) * force_coefficient * profile_factor_ahead * rudder_speed_kn ** 2
      if length_unknown else force_ahead_n)
checks:
  rudder.upper_stock:
    clause: 2.4.4.1
    refer_if: >-
      cbrt(load_doubt * (min(fast_ship_factor, 1) if length_unknown else 1))
      <= upper_stock_diameter_mm / upper_stock_limit_mm
      < (cbrt(max(fast_ship_factor, 1)) if length_unknown else 1)
    refer_because: The verdict turns on K5 or on which speed is meant, and the book is unclear on both
  rudder.stock_steel: {clause: 2.1.5}
  rudder.carrier: {clause: '2.4.9.3, 2.4.9.4'}
  rudder.trunk_seal: {clause: 2.4.9.5}
  rudder.recorded: {clause: 2.1.1}
  azimuth.design:
    subject: azimuth_units
    title: Strength of an azimuth unit
    clause: 2.1.2
    holds: refer("The society considers units that both propel and steer case by case")
