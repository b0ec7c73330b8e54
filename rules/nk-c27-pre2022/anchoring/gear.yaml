subject: chains
include: [iacs/anchoring/chain_strength, iacs/anchoring/wire]
tables:
  chain_test_loads:
    clause: Pt L Table L3.5
    notes:
      - Part L is not held. Chain loads are borrowed from KR Pt 4 Table 4.8.8, the IACS common figures.
  chain_load_factors:
    clause: Pt L Table L3.5
    notes:
      - Part L is not held. The formula for chain loads is borrowed from KR Pt 4 Table 4.8.8.
constants:
  anchor_wire_tail_m: {clause: Guidance C27.1.4(2)}
  anchor_wire_bend_ratio: {clause: Guidance C27.1.4(3)}
  anchor_wire_ship_length_m: {clause: Guidance C27.1.4}
checks:
  anchor_wire.permitted: {clause: Guidance C27.1.4}
  anchor_wire.strength: {clause: Guidance C27.1.4(1), at_least: table_grade_1_breaking_kn}
  anchor_wire.chain_tail: {clause: Guidance C27.1.4(2)}
  anchor_wire.bend_radius: {clause: Guidance C27.1.4(3)}
---
# The text omits the items of Pt C on chain lockers, so they are read from Pt CS.
subject: windlasses
include: [iacs/anchoring/locker, iacs/anchoring/locker_closures]
constants:
  bitter_end_least_share:
    clause: Pt CS 23.1.6-7
    notes: ['The text omits the chain locker items of Pt C 27.1, so those of Pt CS, for small ships, are applied.']
  bitter_end_greatest_share:
    clause: Pt CS 23.1.6-7
    notes: ['The text omits the chain locker items of Pt C 27.1, so those of Pt CS, for small ships, are applied.']
checks:
  windlass.recorded: {subject: ships, clause: Pt C 27.1.7}
  chain_locker.bitter_end: {clause: Pt CS 23.1.6-7}
  chain_locker.bitter_end_limit: {clause: Pt CS 23.1.6-7}
  chain_locker.release: {clause: Pt CS 23.1.6-8}
  chain_locker.stowage: {clause: Pt CS 23.1.6-1 and -3}
  chain_locker.watertight: {clause: Pt CS 23.1.6-2}
  chain_locker.access_cover: {clause: Pt CS 23.1.6-4 and -5}
  chain_locker.spurling_pipe: {clause: Pt CS 23.1.6-2 and -6}
  windlass.ready:
    title: The anchor is on its cable and ready for use
    clause: Pt C 27.1.3-2
    checklist: true
---
# Pt CS 23.1.7, High Speed Craft Pt 7 1.1.7 and Inland Waterway Pt 4 16.1.7 and Pt 5 14.1.7 ask the same.
subject: windlass_seats
include: [iacs/anchoring/seats]
constants:
  seat_load_share: {clause: Pt C 27.1.8-1(1)}
  relieved_seat_load_share: {clause: Pt C 27.1.8-1(1)}
  seat_normal_stress_share: {clause: Pt C 27.1.8-2}
  seat_shear_stress_share: {clause: Pt C 27.1.8-2}
checks:
  windlass_seat.design_load: {clause: Pt C 27.1.8-1(1)}
  windlass_seat.sea_loads: {clause: Pt C 27.1.8-1(2)}
  windlass_seat.normal_stress: {clause: Pt C 27.1.8-2}
  windlass_seat.shear_stress: {clause: Pt C 27.1.8-2}
