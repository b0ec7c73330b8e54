subject: windlass_seats
examples:
  - given: {seat_yield_mpa: 235, seat_analysis: beam, gross_normal_stress_mpa: 200, seat_is_pedestal: true}
    expect: {windlass_seat.normal_stress: not_assessed, windlass_seat.von_mises_stress: none}
    cases:
      - given: {net_normal_stress_mpa: 235, net_shear_stress_mpa: 141, seat_deduction_mm: 2}
        expect: {windlass_seat.normal_stress: pass, windlass_seat.shear_stress: pass, windlass_seat.corrosion_addition: pass}
      - given: {net_normal_stress_mpa: 236, net_shear_stress_mpa: 142, seat_deduction_mm: 1.9}
        expect: {windlass_seat.normal_stress: fail, windlass_seat.shear_stress: fail, windlass_seat.corrosion_addition: fail}
      - {given: {seat_analysis: finite_element, net_von_mises_stress_mpa: 235}, expect: {windlass_seat.von_mises_stress: pass, windlass_seat.shear_stress: none}}
      - {given: {seat_analysis: finite_element, net_von_mises_stress_mpa: 236}, expect: {windlass_seat.von_mises_stress: fail}}
      - editions: [kr-pt4-2024]
        given: {hull_corrosion_addition_mm: 3}
        cases:
          - {given: {seat_is_pedestal: false}, expect: {windlass_seat.corrosion_addition.required: 3}}
          - {given: {csr: true}, expect: {windlass_seat.corrosion_addition.required: 3}}
