# The structure under windlasses and stoppers, on gross scantlings. seats_net changes it to net.
subject: windlass_seats
constants:
  seat_load_share: {value: 0.8, title: Design load of a seat over the cable's breaking load}
  relieved_seat_load_share: {value: 0.45, title: The same for a windlass behind a separate stopper}
  seat_normal_stress_share: {value: 1.0, title: Permissible normal or von Mises stress over yield}
  seat_shear_stress_share: {value: 0.6, title: Permissible shear stress over yield}
checks:
  windlass_seat.design_load:
    title: Chain pull for which the seat was analysed
    actual: seat_design_load_kn
    at_least: (relieved_seat_load_share if seat_carries == "windlass_behind_stopper" else seat_load_share) * cable_breaking_load_kn
    unit: kN
  windlass_seat.normal_stress:
    title: Normal stress in the seat
    actual: gross_normal_stress_mpa
    at_most: seat_normal_stress_share * seat_yield_mpa
    unit: MPa
  windlass_seat.shear_stress:
    title: Shear stress in the seat
    actual: gross_shear_stress_mpa
    at_most: seat_shear_stress_share * seat_yield_mpa
    unit: MPa
  windlass_seat.sea_loads:
    title: The stresses on record cover the green-sea loads as well as the chain pull
    checklist: true
