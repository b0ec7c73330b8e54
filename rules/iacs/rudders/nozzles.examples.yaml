examples:
  - title: Modulus of the profile
    subject: nozzles
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45}
    cases:
      - {given: {nozzle_modulus_cm3: 1350}, expect: {nozzle.modulus: pass, nozzle.modulus.required: 1350}}
      - {given: {nozzle_modulus_cm3: 1349}, expect: {nozzle.modulus: fail}}
      - {given: {nozzle_kind: fixed}, expect: {nozzle.modulus.required: 945}}
      - {given: {nozzle_bore_m: 5.2, nozzle_power_kw: 3250, nozzle_modulus_cm3: 90000}, expect: {nozzle.modulus: refer}}
