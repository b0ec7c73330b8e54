subject: chains
include: [iacs/anchoring/chain_strength, iacs/anchoring/wire]
tables:
  chain_test_loads:
    clause: NR216 Ch 4 Sec 1
    notes:
      - NR216 is not held. Chain loads and masses are borrowed from KR Pt 4 Table 4.8.8, the IACS common figures.
  chain_load_factors:
    clause: NR216 Ch 4 Sec 1
    notes:
      - NR216 is not held. The formula for chain loads is borrowed from KR Pt 4 Table 4.8.8.
constants:
  anchor_wire_tail_m: {clause: 'Ch 9 Sec 4 [2.2.5]'}
  anchor_wire_bend_ratio: {clause: 'Ch 9 Sec 4 [2.2.5]'}
  anchor_wire_ship_length_m: {clause: 'Ch 9 Sec 4 [2.2.5]'}
checks:
  anchor_wire.permitted: {clause: 'Ch 9 Sec 4 [2.2.5]'}
  anchor_wire.strength: {clause: 'Ch 9 Sec 4 [2.2.5]'}
  anchor_wire.chain_tail: {clause: 'Ch 9 Sec 4 [2.2.5]'}
  anchor_wire.bend_radius: {clause: 'Ch 9 Sec 4 [2.2.5]'}
---
subject: anchor_tests
include: [iacs/anchoring/head_mass]
constants:
  anchor_head_share: {clause: 'Ch 9 Sec 4 [2.1.2]'}
  anchor_stock_ratio: {clause: 'Ch 9 Sec 4 [2.1.2]'}
checks:
  anchor.head_mass: {clause: 'Ch 9 Sec 4 [2.1.2]', applies: anchor_type == "stockless"}
  anchor.stock_mass: {clause: 'Ch 9 Sec 4 [2.1.2]'}
  anchor.holding_power:
    title: The type has shown twice the hold of an ordinary anchor, or four times if very high holding
    clause: 'Ch 9 Sec 4 [2.1.5] to [2.1.7]'
    applies: anchor_type in ("hhp", "shhp")
    checklist: true
---
subject: chain_accessories
tables:
  attachment_pieces:
    clause: 'Ch 9 Sec 4 [2.3.2] and Tab 3'
    csv: |
      kind,diameter_ratio
      end_shackle,1.4
      open_end_link,1.2
      enlarged_link,1.1
      lugless_shackle,1.0
      swivel,1.2
    by: [{key: kind}]
checks:
  chain_accessory.diameter:
    title: Diameter of the attachment piece
    clause: 'Ch 9 Sec 4 [2.3.2]'
    actual: accessory_diameter_mm
    at_least: attachment_pieces.diameter_ratio(accessory_kind) * diameter_mm
    unit: mm
  chain_accessory.breaking_load:
    title: The attachment piece is as strong as its chain
    clause: 'Ch 9 Sec 4 [2.3.3]'
    actual: breaking_load_kn
    at_least: chain_breaking_load_kn
    unit: kN
---
subject: windlasses
include: [iacs/anchoring/locker, iacs/anchoring/locker_closures, iacs/anchoring/stopper]
remove: [chain_locker.bitter_end_limit]
constants:
  bitter_end_least_share: {clause: 'Ch 9 Sec 4 [2.7.3]'}
  stopper_load_share: {clause: 'Ch 9 Sec 4 [2.6.1]'}
  brake_load_share: {value: 0.8, clause: 'Ch 9 Sec 4 [2.5.2]', title: Holding load of the brake over the cable's breaking load}
  relieved_brake_load_share: {value: 0.45, clause: 'Ch 9 Sec 4 [2.5.2]', title: The same where there is a stopper}
checks:
  windlass.recorded: {subject: ships, clause: 'Ch 9 Sec 4 [2.4] to [2.7]'}
  chain_locker.bitter_end: {clause: 'Ch 9 Sec 4 [2.7.3]'}
  chain_locker.release: {clause: 'Ch 9 Sec 4 [2.7.3]'}
  chain_locker.stowage: {clause: 'Ch 9 Sec 4 [2.7.1] and [2.7.2]'}
  chain_locker.watertight: {clause: 'Ch 9 Sec 4 [2.7.4] and [2.7.5]'}
  chain_locker.access_cover: {clause: 'Ch 9 Sec 4 [2.7.6] and [2.7.7]'}
  chain_locker.spurling_pipe: {clause: 'Ch 9 Sec 4 [2.7.5] and [2.7.8]'}
  chain_stopper.fitted:
    clause: 'Ch 9 Sec 4 [2.6]'
    refer_if: chain_stopper == "no_stopper"
    refer_because: A stopper is asked for in general, and other arrangements are for BV to judge
  chain_stopper.strength: {clause: 'Ch 9 Sec 4 [2.6.1]'}
  windlass.brake:
    title: Holding load of the windlass brake
    clause: 'Ch 9 Sec 4 [2.5.2]'
    actual: brake_holding_load_kn
    at_least: (brake_load_share if chain_stopper == "no_stopper" else relieved_brake_load_share) * cable_breaking_load_kn
    unit: kN
  anchor_lashing.strength:
    title: The lashing holds twice the anchor and 10 m of cable at 40 % of yield
    clause: 'Ch 9 Sec 4 [2.1.4]'
    force: guidance
    applies: cable_kind != "wire"
    actual: lashing_working_load_kn
    at_least: 9.81 * (2 * greatest(anchors, mass_kg, where=anchor_use == "bower") + 10 * chain_metre_mass_kg) / 1000
    unit: kN
  windlass.ready:
    title: The anchor is on its own cable and ready for use
    clause: 'Ch 9 Sec 4 [2.1.4]'
    checklist: true
  hawse_pipe.arrangement:
    title: The hawse pipe is stout, well rounded, and lets the anchor be housed and dropped without harm to the hull
    clause: 'Ch 9 Sec 4 [2.4]'
    checklist: true
