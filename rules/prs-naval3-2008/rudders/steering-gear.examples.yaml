examples:
  - title: Times, power and stops
    subject: steering_gears
    cases:
      - given: {main_gear_time_s: 28, auxiliary_gear_time_s: 60}
        expect: {steering.main_time: pass, steering.main_time.required: 28, steering.auxiliary_time: pass,
          steering.auxiliary_time.required: 60}
      - given: {main_gear_time_s: 28.01, auxiliary_gear_time_s: 60.01}
        expect: {steering.main_time: fail, steering.auxiliary_time: fail}
      - {given: {duplicate_power_units: true}, expect: {steering.auxiliary_time: none}}
      - {given: {ice_class: L1, main_gear_powered: false}, expect: {steering.main_power: not_assessed}}
      - given: {main_gear_powered: false, auxiliary_gear_powered: false, reserve_power_fitted: false, mild_steel_stock_mm: 120,
          ice_class: L3}
        expect: {steering.main_power: pass, steering.auxiliary_power: pass, steering.reserve_power: pass}
      - given: {main_gear_powered: false, auxiliary_gear_powered: false, reserve_power_fitted: false, mild_steel_stock_mm: 121,
          ice_class: L3}
        expect: {steering.main_power: fail, steering.auxiliary_power: pass, steering.reserve_power: pass}
      - given: {main_gear_powered: false, auxiliary_gear_powered: false, reserve_power_fitted: false, mild_steel_stock_mm: 230,
          ice_class: L3}
        expect: {steering.main_power: fail, steering.auxiliary_power: pass, steering.reserve_power: pass}
      - given: {main_gear_powered: false, auxiliary_gear_powered: false, reserve_power_fitted: false, mild_steel_stock_mm: 231,
          ice_class: L3}
        expect: {steering.main_power: fail, steering.auxiliary_power: fail, steering.reserve_power: fail}
      - {given: {power_units_below_waterline: true, emergency_drive_fitted: false}, expect: {steering.emergency_drive: fail}}
      - {given: {power_units_below_waterline: false}, expect: {steering.emergency_drive: pass}}
      - {given: {helm_limit_deg: 35, stop_angle_deg: 36}, expect: {steering.stop_angle: pass}}
      - {given: {helm_limit_deg: 35, stop_angle_deg: 36.5}, expect: {steering.stop_angle: pass}}
      - {given: {helm_limit_deg: 35, stop_angle_deg: 35.9}, expect: {steering.stop_angle: fail}}
      - {given: {helm_limit_deg: 35, stop_angle_deg: 36.6}, expect: {steering.stop_angle: fail}}
      - {given: {helm_limit_deg: 45, stop_angle_deg: 46}, expect: {steering.stop_angle: refer}}
  - title: Gear of a rudder
    subject: steering_gears
    given: {steered_rudder: aft}
    rows: {rudders: [{rudder: aft, rudder_torque_nm: 120000, stock_yield_mpa: 280, stock_tensile_mpa: 480, upper_stock_diameter_mm: 200}]}
    cases:
      - given: {stop_design_torque_knm: 254.3}
        expect: {mild_steel_stock_mm: 207.16, steering.stop_strength: pass, steering.stop_strength.required: 254.24}
      - {given: {stop_design_torque_knm: 254.2}, expect: {steering.stop_strength: fail}}
  - title: Gear of a nozzle
    subject: steering_gears
    given: {steered_nozzle: aft}
    rows: {nozzles: [{nozzle: aft, nozzle_torque_nm: 50000, nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_upper_stock_mm: 180}]}
    cases:
      - {expect: {steering.stop_strength.required: 185.34, mild_steel_stock_mm: 166.74}}
