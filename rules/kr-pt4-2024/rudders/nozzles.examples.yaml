examples:
  - title: A steering nozzle is left to the society
    subject: nozzles
    cases:
      - {given: {nozzle_kind: steering}, expect: {nozzle.lower_stock: refer}}
      - {given: {nozzle_kind: fixed}, expect: {nozzle.lower_stock: none}}
  - title: So is an azimuth unit
    subject: azimuth_units
    cases:
      - {expect: {azimuth.design: refer}}
  - title: Plating
    subject: nozzle_plates
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, ring_spacing_m: 0.5, nozzle_plate_yield_mpa: 315, nozzle_plate_role: propeller_strake}
    cases:
      - {given: {nozzle_plate_mm: 20.38}, expect: {nozzle_plate.thickness: pass, nozzle_plate.thickness.required: 20.38}}
      - {given: {nozzle_plate_mm: 20.37}, expect: {nozzle_plate.thickness: fail}}
      - {given: {ring_spacing_m: 0.6, nozzle_power_kw: 4000}, expect: {nozzle_plate.thickness.required: 30.634}}
      - {given: {nozzle_plate_role: inner, nozzle_zone: 1}, expect: {nozzle_plate.thickness.required: 14.557}}
      - given: {nozzle_plate_role: outer, nozzle_zone: 4, ring_spacing_m: 0.4}
        expect: {nozzle_plate.thickness.required: 9.9519}
      - {given: {nozzle_plate_role: web}, expect: {nozzle_plate.thickness.required: 14.557}}
      - {given: {nozzle_plate_role: web, ring_spacing_m: 0.2}, expect: {nozzle_plate.thickness.required: 7.5}}
      - {given: {nozzle_bore_m: 5.1, nozzle_plate_mm: 50}, expect: {nozzle_plate.thickness: refer}}
