subject: rudders
applies: ice_class != "no_ice_class"
tables:
  rudder_pintle_counts:
    clause: 13.2.2
    csv: |
      rudder_type,pintles
      C,0
      B|D,1
      A|E,2
      three_pintle,3
    by: [{key: rudder_type}]
checks:
  rudder.ice_pintles:
    title: Number of rudder pintles in ice
    clause: Table 13.2.2
    applies: ice_class in ("L1", "L1A")
    actual: rudder_pintle_counts.pintles(rudder_type)
    at_least: 2 if ice_class == "L1A" else 1
  rudder.special_service:
    title: Spade rudder in ice
    clause: 13.2.9
    applies: rudder_type == "C"
    holds: refer("A hanging rudder on a ship in ice needs the society's acceptance")
  rudder.ice_knife:
    title: An ice knife or its equal guards the stock and blade top, and ice forcing the rudder over is allowed for
    clause: 13.2.3, 13.2.4
    applies: ice_class in ("L1", "L1A")
    checklist: true
  rudder.ice_gear:
    title: Relief valves work, and the steering gear stands the stock's yield torque
    clause: 13.2.5
    checklist: true
  rudder.ice_flat_bars:
    title: Webs meet the plating through flat bars as thick as it and five times as wide
    clause: 13.2.6
    checklist: true
  nozzle.ice_support:
    subject: nozzles
    title: The steering nozzle rests on a sole piece
    clause: 13.2.2
    applies: nozzle_kind == "steering"
    holds: nozzle_support == "sole_piece"
  nozzle.ice_flat_bars:
    subject: nozzles
    title: Rings and webs meet nozzle and fin plating through flat bars as thick as it and five times as wide
    clause: 13.2.7, 13.2.8
    applies: nozzle_kind == "steering"
    checklist: true
