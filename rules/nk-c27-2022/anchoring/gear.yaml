# Seats go from gross to net scantlings, with 2.0 mm for corrosion. Pt CS 23.1.6, High Speed Craft
# Pt 7 1.1.7 and Inland Waterway Pt 4 16.1.7 and Pt 5 14.1.7 change alike.
subject: windlass_seats
include: [iacs/anchoring/seats_net]
constants:
  seat_corrosion_addition_mm: {clause: Pt C 27.1.6-3}
checks:
  windlass_seat.design_load: {clause: Pt C 27.1.6-1(1)}
  windlass_seat.sea_loads: {clause: Pt C 27.1.6-1(2)}
  windlass_seat.normal_stress: {clause: Pt C 27.1.6-2(1)}
  windlass_seat.shear_stress: {clause: Pt C 27.1.6-2(1)}
  windlass_seat.von_mises_stress: {clause: Pt C 27.1.6-2(2)}
  windlass_seat.mesh: {clause: Pt C 27.1.6-3}
  windlass_seat.corrosion_addition: {clause: Pt C 27.1.6-3}
---
# Wire in place of chain moves to the Guidance for small ships, and the chain lockers are renumbered.
checks:
  anchor_wire.permitted: {clause: Guidance CS23.1.4}
  anchor_wire.strength: {clause: Guidance CS23.1.4(1)}
  anchor_wire.chain_tail: {clause: Guidance CS23.1.4(2)}
  anchor_wire.bend_radius: {clause: Guidance CS23.1.4(3)}
  windlass.recorded: {clause: Pt C 27.1.5}
  chain_locker.bitter_end: {clause: Pt CS 23.1.5-7}
  chain_locker.bitter_end_limit: {clause: Pt CS 23.1.5-7}
  chain_locker.release: {clause: Pt CS 23.1.5-8}
  chain_locker.stowage: {clause: Pt CS 23.1.5-1 and -3}
  chain_locker.watertight: {clause: Pt CS 23.1.5-2}
  chain_locker.access_cover: {clause: Pt CS 23.1.5-4 and -5}
  chain_locker.spurling_pipe: {clause: Pt CS 23.1.5-2 and -6}
