include: [iacs/rudders/force]
subject: rudders
tables:
  rudder_profiles: {clause: Pt 4 Ch 1 Table 4.1.3}
  rudder_positions: {clause: Pt 4 Ch 1 Table 4.1.4}
quantities:
  raised_profile: profile in ("fish_tail", "nozzle")
  profile_factor_ahead:
    clause: Pt 4 Ch 1 201
    formula: 1.9 if raised_profile else rudder_profiles.ahead(profile)
    notes:
      - when: profile == "fish_tail"
        text: >-
          Table 4.1.3 gives fish-tail rudders 1.4 ahead and 0.8 astern, but Guidance 101.2(1) names them
          beside nozzle rudders with 1.9 and 1.5. The higher pair is used.
  profile_factor_astern:
    clause: Pt 4 Ch 1 201
    formula: 1.5 if raised_profile else rudder_profiles.astern(profile)
  doubt_ahead: rudder_profiles.ahead(profile) / profile_factor_ahead if profile == "fish_tail" else 1
  doubt_astern: rudder_profiles.astern(profile) / profile_factor_astern if profile == "fish_tail" else 1
  rudder_force_n: {clause: Pt 4 Ch 1 201}
  stepped_blade:
    clause: Pt 4 Ch 1 302
    formula: semi_spade or (rudder_type == "A" and (any_part_recorded or horn_area_m2 > 0))
    notes:
      - when: rudder_type == "A" and not any_part_recorded and horn_area_m2 == 0
        text: With no horn or post beside it the blade has no step, and 302 gives the torque of 301.
  torque_ahead_nm:
    formula: >-
      refer("Guidance 101.2(1) leaves the centre of pressure of a nozzle rudder to the society")
      if profile == "nozzle" else force_ahead_n * lever_ahead_m
  rudder_torque_nm: {clause: 'Pt 4 Ch 1 301, 302'}
  stock_material_factor: {clause: Pt 4 Ch 1 Table 4.1.1}
  hard_helm_factor:
    clause: Pt 4 Ch 1 104.2
    formula: service_increase if frequent_hard_helm or ship_type == "fishing_vessel" else 1
  stock_service_factor:
    clause: Pt 4 Ch 1 104
    formula: service_increase if frequent_hard_helm or ship_type in ("tug", "fishing_vessel") else 1
  least_service_factor:
    notes:
      - when: not known(stock_service_factor)
        text: The ship's type is not recorded. A tug or fishing vessel needs a stock 10 % thicker than shown, so only a stock that thick passes.
constants:
  service_increase: {value: 1.1, title: Increase for towing or frequent hard helm, clause: Pt 4 Ch 1 104}
checks:
  rudder.upper_stock:
    clause: Pt 4 Ch 1 501
    # With no ship type, the last comparison is unknown and holds back a pass within the increase.
    fail_if: >-
      too_thin_for_any_step
      or (upper_stock_diameter_mm < service_increase * basic_upper_stock_mm and upper_stock_diameter_mm < required_upper_stock_mm)
  rudder.stock_steel: {clause: Pt 4 Ch 1 103.1}
  rudder.carrier: {clause: 'Pt 4 Ch 1 102, 1001, 1002'}
  rudder.trunk_seal: {clause: Guidance Pt 4 Ch 1 1001.3}
  rudder.recorded: {clause: Pt 4 Ch 1 101}
  rudder.special_service:
    title: Further strengthening of the rudder for ice
    clause: Pt 4 Ch 1 104.4
    applies: ice_class != "no_ice_class"
    holds: refer("The guidance for ships in ice adds to this chapter and is not held")
  rudder.unwinding_lock:
    title: A device stops the spade rudder from working loose
    clause: Guidance Pt 4 Ch 1 101.5
    applies: rudder_type == "C"
    checklist: true
