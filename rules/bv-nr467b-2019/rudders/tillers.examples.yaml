examples:
  - title: Tiller fits
    subject: rudder_tillers
    given: {rudder_torque_nm: 120000, tiller_fit: hydraulic_cone, tiller_keyed: false, boss_material: steel, boss_bore_mm: 220,
      boss_small_bore_mm: 200, boss_length_mm: 300, boss_diameter_mm: 380, boss_yield_mpa: 320, boss_tensile_mpa: 440}
    cases:
      - {given: {tiller_grip_mm: 3.488}, expect: {rudder_tiller.min_grip: pass, rudder_tiller.min_grip.required: 3.4876}}
      - {given: {tiller_grip_mm: 3.487}, expect: {rudder_tiller.min_grip: fail}}
      - {given: {tiller_grip_mm: 4.62}, expect: {rudder_tiller.max_grip: pass, rudder_tiller.max_grip.required: 4.62}}
      - {given: {tiller_grip_mm: 4.621}, expect: {rudder_tiller.max_grip: fail}}
      - given: {tiller_fit: shrink, boss_material: sg_iron, tiller_keyed: true}
        expect: {rudder_tiller.min_grip.required: 0.15306, rudder_tiller.max_grip.required: 0.30924}
      - given: {tiller_fit: friction_device, device_torque_nm: 240000}
        expect: {rudder_tiller.device_torque: pass, rudder_tiller.device_torque.required: 240000}
      - {given: {tiller_fit: friction_device, device_torque_nm: 239900}, expect: {rudder_tiller.device_torque: fail}}
