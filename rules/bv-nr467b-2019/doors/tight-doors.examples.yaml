examples:
  - title: Door in a bulkhead
    subject: tight_doors
    given: {rule_length_m: 150, heave_acceleration_m_s2: 3, pitch_acceleration_rad_s2: 0.09, tight_door_place: bulkhead,
      leaf_x_m: 60, deck_head_m: 6, damage_head_m: 5, damage_stability_required: true, leaf_yield_mpa: 315, leaf_spacing_m: 0.5,
      leaf_span_m: 0.9, leaf_addition_mm: 1, leaf_stiffening: horizontal, stiffener_foot_m: 0.4, device_yield_mpa: 355,
      device_shear_mpa: 50}
    cases:
      - {given: {leaf_design_kpa: 61.6}, expect: {tight_door.design_pressure: pass, tight_door.design_pressure.required: 61.5909}}
      - {given: {leaf_design_kpa: 61.59}, expect: {tight_door.design_pressure: fail}}
      - {given: {damage_stability_required: false}, expect: {tight_door.design_pressure.required: 73.9091}}
      - {given: {damage_head_m: -1}, expect: {tight_door.design_pressure.required: 19.3061}}
      - {given: {damage_stability_required: false, deck_head_m: 0}, expect: {tight_door.design_pressure.required: 15.4449}}
      - {given: {leaf_thickness_mm: 4}, expect: {tight_door.plating: pass, tight_door.plating.required: 4}}
      - {given: {leaf_thickness_mm: 3.999}, expect: {tight_door.plating: fail}}
      - {expect: {leaf_net_thickness_mm: 3.13163}}
      - {given: {tight_door_place: collision_bulkhead}, expect: {leaf_net_thickness_mm: 3.41689}}
      - {given: {tight_door_place: shell, wall_pressure_kpa: 80}, expect: {leaf_net_thickness_mm: 3.76641}}
      - {given: {leaf_modulus_cm3: 7.155}, expect: {tight_door.stiffener_modulus: pass, tight_door.stiffener_modulus.required: 7.15431}}
      - {given: {leaf_modulus_cm3: 7.154}, expect: {tight_door.stiffener_modulus: fail}}
      - {given: {leaf_shear_area_cm2: 0.636}, expect: {tight_door.stiffener_shear_area: pass, tight_door.stiffener_shear_area.required: 0.635938}}
      - {given: {leaf_shear_area_cm2: 0.6359}, expect: {tight_door.stiffener_shear_area: fail}}
      - {given: {tight_door_place: collision_bulkhead}, expect: {tight_door.stiffener_modulus.required: 8.76753}}
      - {given: {tight_door_place: shell, wall_pressure_kpa: 80}, expect: {tight_door.stiffener_modulus.required: 10.1007, tight_door.design_pressure.required: 80}}
      - {given: {leaf_stiffening: vertical, stiffener_foot_m: 0, leaf_span_m: 2}, expect: {tight_door.stiffener_modulus.required: 39.4566, tight_door.stiffener_shear_area.required: 1.64243}}
      - {given: {tight_door_place: superstructure, wall_rule_thickness_mm: 7, wall_rule_modulus_cm3: 20}, expect: {tight_door.plating.required: 7, tight_door.stiffener_modulus.required: 20, tight_door.stiffener_shear_area: none}}
      - {given: {leaf_design_kpa: 70, device_normal_mpa: 313}, expect: {tight_door.device_stress: pass, tight_door.device_stress.actual: 0.997721}}
      - {given: {leaf_design_kpa: 70, device_normal_mpa: 314}, expect: {tight_door.device_stress: fail}}
      - {given: {leaf_design_kpa: 70, device_normal_mpa: 0, device_shear_mpa: 157}, expect: {tight_door.device_stress: fail}}
      - {given: {leaf_design_kpa: 50, device_normal_mpa: 100, device_contact_mpa: 100}, expect: {tight_door.device_stress: refer, tight_door.contact_stress: refer}}
      - {given: {leaf_design_kpa: 70, device_contact_mpa: 355}, expect: {tight_door.contact_stress: pass, tight_door.contact_stress.required: 355}}
      - {given: {leaf_design_kpa: 70, device_contact_mpa: 355.1}, expect: {tight_door.contact_stress: fail}}
      - {given: {device_clearance_mm: 3}, expect: {tight_door.clearance: pass, tight_door.clearance.required: 3}}
      - {given: {device_clearance_mm: 3.001}, expect: {tight_door.clearance: fail}}
      - {given: {rule_length_m: 50, ship_type: tug}, expect: {tight_door.scope: refer, tight_door.plating: none}}
  - title: Pressure test
    subject: tight_doors
    given: {rule_length_m: 150, tightness: watertight, deck_head_m: 6, damage_head_m: 5, leaf_height_m: 1.8, leaf_width_m: 0.75,
      door_seal: gasket}
    cases:
      - {given: {test_head_m: 6}, expect: {tight_door.test_head: pass, tight_door.test_head.required: 6}}
      - {given: {test_head_m: 5.999}, expect: {tight_door.test_head: fail}}
      - {given: {damage_head_m: 7}, expect: {tight_door.test_head.required: 7}}
      - {given: {test_minutes: 30}, expect: {tight_door.test_time: pass, tight_door.test_time.required: 30}}
      - {given: {test_minutes: 29.99}, expect: {tight_door.test_time: fail}}
      - {given: {damage_head_m: -0.5}, expect: {tight_door.test_head: none}}
      - {given: {leak_litres_per_minute: 0}, expect: {tight_door.leakage: pass}}
      - {given: {leak_litres_per_minute: 0.1}, expect: {tight_door.leakage: fail}}
      - {given: {door_seal: metallic, leak_litres_per_minute: 1}, expect: {tight_door.leakage: pass, tight_door.leakage.required: 1}}
      - {given: {door_seal: metallic, leak_litres_per_minute: 1.001}, expect: {tight_door.leakage: fail}}
      - {given: {large_cargo_door: true, leaf_width_m: 4, deck_head_m: 8, test_head_m: 8}, expect: {tight_door.leakage.required: 1.26067}}
      - {given: {large_cargo_door: true, leaf_width_m: 4, deck_head_m: 5, test_head_m: 5}, expect: {tight_door.leakage.required: 0.375}}
      - {given: {large_cargo_door: true, leaf_width_m: 4, proved_by_analysis: true}, expect: {tight_door.leakage: none, tight_door.gasket_test: not_assessed}}
      - {given: {tightness: semi_watertight, leak_litres_per_minute: 1.666}, expect: {tight_door.leakage: pass, tight_door.leakage.required: 1.66667}}
      - {given: {tightness: semi_watertight, leak_litres_per_minute: 1.667}, expect: {tight_door.leakage: fail}}
      - {given: {tightness: semi_watertight, leaf_width_m: 1.5, leak_litres_per_minute: 3}, expect: {tight_door.leakage: refer}}
  - title: Pressure from the wall that the door is in
    subject: tight_doors
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, full_load_roll_rad: 0.3,
      motion_wave_height_m: 11, full_load_midship_motion_m: 4.2, tight_door_place: shell, damage_stability_required: true,
      damage_head_m: -1, leaf_sill_z_m: 12.8, leaf_design_kpa: 200}
    rows:
      house_walls: [{house_wall: front, wall_facing: unprotected_front, wall_tier: 1, wall_x_m: 36, wall_z_m: 17.5, house_breadth_m: 20,
        weather_deck_breadth_m: 28}, {house_wall: blank}]
      local_members: [{local_member: side, local_kind: plate, plating_role: side, ship_part: central, local_x_m: 90, local_y_m: 15,
        local_z_m: 12.8, waterline_breadth_m: 30}, {local_member: floor, local_kind: plate, plating_role: inner_bottom}]
    cases:
      - {given: {in_house_wall: front, tight_door_place: superstructure}, expect: {tight_door.design_pressure.required: 111.889}}
      - {given: {in_shell_plate: side}, expect: {tight_door.design_pressure: pass, tight_door.design_pressure.required: 51.885}}
      - given: {in_shell_plate: side, damage_head_m: 6, leaf_x_m: 90, heave_acceleration_m_s2: 2.1, pitch_acceleration_rad_s2: 0}
        expect: {tight_door.design_pressure.required: 71.633}
      - {given: {in_shell_plate: side, leaf_sill_z_m: null, wall_pressure_kpa: 70}, expect: {tight_door.design_pressure.required: 70}}
      - {given: {in_shell_plate: floor}, expect: {tight_door.design_pressure: refer}}
