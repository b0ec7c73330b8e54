subject: windlasses
include: [iacs/anchoring/locker, iacs/anchoring/stopper]
constants:
  bitter_end_least_share: {clause: Pt 4 Ch 8 101.5(2)(D)}
  bitter_end_greatest_share: {clause: Pt 4 Ch 8 101.5(2)(D)}
  stopper_load_share: {clause: Pt 4 Ch 8 101.5(3)}
checks:
  windlass.recorded: {subject: ships, clause: Pt 4 Ch 8 101.5}
  chain_locker.bitter_end: {clause: Pt 4 Ch 8 101.5(2)(D)}
  chain_locker.bitter_end_limit: {clause: Pt 4 Ch 8 101.5(2)(D)}
  chain_locker.release: {clause: Pt 4 Ch 8 101.5(2)(D)}
  chain_locker.stowage: {clause: Pt 4 Ch 8 101.5(2)(A) and (C)}
  chain_locker.watertight: {clause: Pt 4 Ch 8 101.5(2)(B)}
  chain_stopper.fitted:
    clause: Pt 4 Ch 8 101.5(3) and Ch 9 303.3
    refer_if: chain_stopper == "no_stopper"
    refer_because: 101.5(3) asks for a stopper, yet 101.5(6) and Ch 9 303.3 allow for a windlass without one
  chain_stopper.strength: {clause: Pt 4 Ch 8 101.5(3) and Ch 9 303.3}
  windlass.ready:
    title: The anchor is on its cable and ready, with a windlass that suits the chain
    clause: Pt 4 Ch 8 101.5(1) and (4)
    checklist: true
  hawse_pipe.arrangement:
    title: The hawse pipe gives an easy lead, bears three links at each lip, and stands in reinforced plating
    clause: Pt 4 Ch 8 101.5(5)
    checklist: true
---
subject: windlass_seats
include: [iacs/anchoring/seats_net]
constants:
  seat_load_share: {clause: Pt 4 Ch 8 101.5(6)(A)}
  relieved_seat_load_share: {clause: Pt 4 Ch 8 101.5(6)(A)}
  seat_normal_stress_share: {clause: Pt 4 Ch 8 101.5(6)(C)}
  seat_shear_stress_share: {clause: Pt 4 Ch 8 101.5(6)(C)}
  seat_corrosion_addition_mm: {clause: Pt 4 Ch 8 101.5(6)(D)}
checks:
  windlass_seat.design_load: {clause: Pt 4 Ch 8 101.5(6)(A)}
  windlass_seat.sea_loads: {clause: Pt 4 Ch 8 101.5(6)(B)}
  windlass_seat.normal_stress: {clause: Pt 4 Ch 8 101.5(6)(C)}
  windlass_seat.shear_stress: {clause: Pt 4 Ch 8 101.5(6)(C)}
  windlass_seat.von_mises_stress: {clause: Pt 4 Ch 8 101.5(6)(C)}
  windlass_seat.mesh: {clause: Pt 4 Ch 8 101.5(6)(C)}
  windlass_seat.corrosion_addition:
    clause: Pt 4 Ch 8 101.5(6)(D)
    at_least: seat_corrosion_addition_mm if seat_is_pedestal and not csr else hull_corrosion_addition_mm
