subject: steering_gears
quantities:
  turns_nozzle: known(steered_nozzle)
  mild_steel_stock_mm:
    title: Required stock in 235 MPa steel, without ice strengthening
    clause: 2.6.1.5
    or_declared: true
    formula: >-
      missing("mild_steel_stock_mm") if ice_class != "no_ice_class"
      else nozzles.required_nozzle_upper_stock_mm * cbrt((471 + nozzles.nozzle_design_yield_mpa) / (471 + 235)) if turns_nozzle
      else rudders.required_upper_stock_mm / cbrt(rudders.stock_material_factor)
checks:
  steering.main_time: {title: Time hard over with the main gear, clause: 2.6.1.2, actual: main_gear_time_s, at_most: 28, unit: s}
  steering.auxiliary_time:
    title: Time over with the auxiliary gear
    clause: 2.6.1.3, 2.6.1.4
    applies: not duplicate_power_units
    actual: auxiliary_gear_time_s
    at_most: 60
    unit: s
  steering.main_power:
    title: The main gear is power driven where the stock exceeds 120 mm
    clause: 2.6.1.6
    holds: main_gear_powered or mild_steel_stock_mm <= 120
  steering.auxiliary_power:
    title: The auxiliary gear is power driven where the stock exceeds 230 mm
    clause: 2.6.1.7
    applies: not duplicate_power_units
    holds: auxiliary_gear_powered or mild_steel_stock_mm <= 230
  steering.reserve_power:
    title: There is a reserve source of power where the stock exceeds 230 mm
    clause: 2.6.1.5
    holds: reserve_power_fitted or mild_steel_stock_mm <= 230
  steering.emergency_drive:
    title: Power units below the waterline have an emergency drive above the bulkhead deck
    clause: 2.6.1.9
    holds: emergency_drive_fitted or not power_units_below_waterline
  steering.stop_angle:
    title: The stops stand 1 to 1.5 degrees beyond the greatest helm
    clause: 2.6.2.1
    holds: helm_limit_deg + 1 <= stop_angle_deg <= helm_limit_deg + 1.5
    refer_if: helm_limit_deg > 35
    refer_because: Helm beyond 35 degrees is agreed with the society
  steering.stop_strength:
    title: Torque that the stops stand
    clause: 2.6.2.2
    actual: stop_design_torque_knm
    at_least: >-
      1.135 / 10000 * (nozzles.nozzle_stock_yield_mpa * (nozzles.nozzle_upper_stock_mm / 10) ** 3 if turns_nozzle
      else rudders.stock_yield_mpa * (rudders.upper_stock_diameter_mm / 10) ** 3)
    unit: kNm
  steering.arrangement:
    title: The compartment is easy to reach and safe to work in, and the two gears act independently
    clause: 2.6.1.1, 2.6.1.8
    checklist: true
  steering.controls:
    title: >-
      The gears have independent controls at the command stations and in the compartment, with angle
      indicators true to 1 degree amidships, 1.5 under 5 degrees and 2.5 beyond
    clause: 2.6.3
    checklist: true
