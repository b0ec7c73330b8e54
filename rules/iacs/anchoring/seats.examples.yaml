# 50 mm Grade 2 chain breaks at 1370 kN.
subject: windlass_seats
examples:
  - given: {grade: 2, diameter_mm: 50}
    cases:
      - {given: {seat_carries: stopper, seat_design_load_kn: 1096}, expect: {windlass_seat.design_load: pass}}
      - {given: {seat_carries: windlass, seat_design_load_kn: 1095}, expect: {windlass_seat.design_load: fail}}
      - {given: {seat_carries: windlass_behind_stopper, seat_design_load_kn: 616.5}, expect: {windlass_seat.design_load: pass}}
      - {given: {seat_carries: windlass_behind_stopper, seat_design_load_kn: 616}, expect: {windlass_seat.design_load: fail}}
  - editions: [nk-c27-pre2022]
    given: {seat_yield_mpa: 315, net_normal_stress_mpa: 400}
    cases:
      - {given: {gross_normal_stress_mpa: 315, gross_shear_stress_mpa: 189}, expect: {windlass_seat.normal_stress: pass, windlass_seat.shear_stress: pass}}
      - {given: {gross_normal_stress_mpa: 316, gross_shear_stress_mpa: 190}, expect: {windlass_seat.normal_stress: fail, windlass_seat.shear_stress: fail}}
