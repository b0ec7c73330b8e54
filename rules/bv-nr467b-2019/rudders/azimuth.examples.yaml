examples:
  - title: Azimuth unit
    subject: azimuth_units
    given: {draught_m: 6, strut_pressure_kpa: 90, strut_panel_height_m: 0.6, strut_panel_length_m: 0.9, strut_yield_mpa: 355,
      strut_tensile_mpa: 490, seat_yield_mpa: 315}
    cases:
      - given: {strut_plate_mm: 12.67, strut_web_mm: 8.863, strut_stress_mpa: 188.6, strut_crash_stress_mpa: 235.8,
          seat_stress_mpa: 83.33, seat_crash_stress_mpa: 104.1}
        expect: {azimuth.plating: pass, azimuth.plating.required: 12.661, azimuth.webs: pass, azimuth.webs.required: 8.8624,
          azimuth.stress: pass, azimuth.stress.required: 188.65, azimuth.crash_stress: pass,
          azimuth.crash_stress.required: 235.81, azimuth.seat_stress: pass, azimuth.seat_stress.required: 83.333,
          azimuth.seat_crash_stress: pass, azimuth.seat_crash_stress.required: 104.17}
      - given: {strut_plate_mm: 12.66, strut_web_mm: 8.862, strut_stress_mpa: 188.7, strut_crash_stress_mpa: 235.9,
          seat_stress_mpa: 83.34, seat_crash_stress_mpa: 104.2}
        expect: {azimuth.plating: fail, azimuth.webs: fail, azimuth.stress: fail, azimuth.crash_stress: fail,
          azimuth.seat_stress: fail, azimuth.seat_crash_stress: fail}
      - {given: {strut_panel_length_m: 1.8}, expect: {azimuth.plating.required: 13.345}}
