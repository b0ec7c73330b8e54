# Seats on net scantlings, with a limit for finite-element results.
subject: windlass_seats
include: [iacs/anchoring/seats]
constants:
  seat_corrosion_addition_mm: {value: 2.0, title: Corrosion addition of a seat}
checks:
  windlass_seat.normal_stress:
    applies: seat_analysis == "beam"
    actual: net_normal_stress_mpa
  windlass_seat.shear_stress:
    applies: seat_analysis == "beam"
    actual: net_shear_stress_mpa
  windlass_seat.von_mises_stress:
    title: Von Mises stress in the seat
    applies: seat_analysis == "finite_element"
    actual: net_von_mises_stress_mpa
    at_most: seat_normal_stress_share * seat_yield_mpa
    unit: MPa
  windlass_seat.mesh:
    title: The finite-element model follows the book's rules for mesh and element types
    applies: seat_analysis == "finite_element"
    checklist: true
  windlass_seat.corrosion_addition:
    title: Corrosion addition taken off for the analysis
    actual: seat_deduction_mm
    at_least: seat_corrosion_addition_mm
    unit: mm
