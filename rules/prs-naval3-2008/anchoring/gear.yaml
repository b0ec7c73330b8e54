subject: chains
include: [iacs/anchoring/chain_strength, iacs/anchoring/wire]
remove: [anchor_wire.permitted, anchor_wire.bend_radius]
tables:
  chain_test_loads:
    clause: Pt IX Ch 20
    notes:
      - Part IX is not held. Chain loads are borrowed from KR Pt 4 Table 4.8.8, the IACS common figures.
  chain_load_factors:
    clause: Pt IX Ch 20
    notes:
      - Part IX is not held. The formula for chain loads is borrowed from KR Pt 4 Table 4.8.8.
constants:
  anchor_wire_tail_m: {value: 4, clause: Pt III 3.3.3.2}
checks:
  anchor_wire.strength: {clause: Pt III 3.3.3.1}
  anchor_wire.chain_tail: {clause: Pt III 3.3.3.2}
  anchor_wire.construction:
    title: PRS has allowed the wire, which is galvanised, of 114 wires or more on a natural fibre core, with ends and tail as strong
    clause: Pt III 3.3.1.2, 3.3.3.2 and 3.3.3.3
    applies: chain_use == "bower" and cable_kind == "wire"
    checklist: true
  chain.shot_length:
    subject: chain_tests
    title: Length of an intermediate length, from 25 to 27.5 m
    clause: Pt III 3.3.2.4
    actual: shot_length_m
    at_least: 25
    unit: m
    fail_if: shot_length_m > 27.5
---
subject: anchor_tests
include: [iacs/anchoring/head_mass]
constants:
  anchor_head_share: {clause: Pt III 3.2.3.3}
  anchor_stock_ratio: {clause: Pt III 3.2.3.4}
checks:
  anchor.head_mass: {clause: Pt III 3.2.3.3}
  anchor.stock_mass:
    clause: Pt III 3.2.3.4
    notes:
      - The stock is to be 20 % of the whole anchor, which is a quarter of the rest. This is read as a minimum.
  anchor.holding_power:
    title: The type has shown twice the hold of an ordinary anchor, or four times if super high holding
    clause: Pt III 3.2.4 and 3.2.5
    applies: anchor_type in ("hhp", "shhp")
    checklist: true
---
subject: windlasses
include: [iacs/anchoring/locker, iacs/anchoring/stopper]
constants:
  bitter_end_least_share: {clause: Pt III 3.4.2.2}
  bitter_end_greatest_share: {clause: Pt III 3.4.2.2}
  stopper_load_share: {clause: Pt III 3.4.1.3}
  hawse_pipe_wall_ratio: {value: 0.4, clause: Pt III 3.4.3.3, title: Wall of the hawse pipe over the chain's diameter}
quantities:
  stowed_anchor_load_kn:
    title: Twice the weight of the heaviest bower anchor
    clause: Pt III 3.4.1.2
    formula: 2 * 9.81 * greatest(anchors, counted_mass_kg, where=anchor_use == "bower") / 1000
checks:
  windlass.recorded: {subject: ships, clause: Pt III 3.4}
  chain_locker.bitter_end: {clause: Pt III 3.4.2.2}
  chain_locker.bitter_end_limit: {clause: Pt III 3.4.2.2}
  chain_locker.release: {clause: Pt III 3.4.2.1, title: 'The cable can be slipped from outside the locker, but not by accident'}
  chain_locker.stowage: {clause: Pt III 3.4.4.1 and 3.4.4.2}
  chain_locker.watertight: {clause: Pt III 3.4.4.3, title: The locker and its closures are watertight to the weather deck}
  chain_stopper.fitted: {clause: Pt III 3.1.1 and 3.4.1.1}
  chain_stopper.strength: {clause: Pt III 3.4.1.3}
  chain_stopper.stress:
    title: Stress in the stopper and its deck connection
    clause: Pt III 3.4.1.3
    applies: chain_stopper != "no_stopper"
    actual: stopper_stress_mpa
    at_most: 0.95 * stopper_yield_mpa
    unit: MPa
  chain_stopper.chain:
    title: Any chain or rope in the stopper is as strong as the cable
    clause: Pt III 3.4.1.3
    applies: chain_stopper != "no_stopper"
    checklist: true
  anchor_lashing.strength:
    title: The voyage stopper holds twice the anchor's weight at 40 % of yield
    clause: Pt III 3.4.1.2
    actual: lashing_working_load_kn
    at_least: stowed_anchor_load_kn
    unit: kN
  anchor_lashing.chain:
    title: Strength of a chain or rope in the voyage stopper
    clause: Pt III 3.4.1.2
    applies: known(lashing_chain_strength_kn)
    actual: lashing_chain_strength_kn
    at_least: 5 * max(cable_breaking_load_kn, stowed_anchor_load_kn)
    unit: kN
    refer_if: 5 * min(cable_breaking_load_kn, stowed_anchor_load_kn) <= lashing_chain_strength_kn < 5 * max(cable_breaking_load_kn, stowed_anchor_load_kn)
    refer_because: The strength lies between the two readings of the clause
    notes:
      - As printed, this is five times the cable's breaking load. Five times the stopper's own load is probably meant. The higher is required.
  hawse_pipe.thickness:
    title: Wall thickness of the hawse pipe
    clause: Pt III 3.4.3.3
    applies: cable_kind != "wire"
    actual: hawse_pipe_thickness_mm
    at_least: hawse_pipe_wall_ratio * diameter_mm
    unit: mm
  hawse_pipe.arrangement:
    title: The cable runs free and the anchor houses readily, in a watertight pipe with a closure and a wash
    clause: Pt III 3.4.3
    checklist: true
  windlass.ready:
    title: The anchor is on its cable and ready, with a windlass to drop, hoist and hold it clear of the hull
    clause: Pt III 3.1.9, 3.2.2.1 and 3.4.5
    checklist: true
  windlass.control:
    title: The operator can talk with the control post, and any remote control has a local manual one that outlives it
    clause: Pt III 3.1.8 and 3.4.6
    checklist: true
  chain.make_up:
    title: The cable is of lengths joined by links, with a swivel in the anchor length
    clause: Pt III 3.3.2.1 to 3.3.2.3
    applies: cable_kind != "wire"
    checklist: true
  chain.spares:
    title: Three joining links, a swivel and an end shackle are carried as spares
    clause: Pt III 3.4.7
    applies: cable_kind != "wire"
    checklist: true
