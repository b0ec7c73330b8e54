include: [iacs/rudders/force]
subject: rudders
tables:
  rudder_profiles: {clause: Ch 9 Sec 1 Tab 2}
  rudder_positions: {clause: 'Ch 9 Sec 1 [2.1.2]'}
  rudder_navigation:
    clause: Ch 9 Sec 1 Tab 1
    csv: |
      navigation,coefficient
      unrestricted,1.00
      summer_zone,0.95
      tropical,0.85
      coastal,0.85
      sheltered,0.75
    by: [{key: navigation}]
quantities:
  force_factor: {title: Navigation coefficient, formula: rudder_navigation.coefficient(navigation)}
  rudder_force_n: {clause: 'Ch 9 Sec 1 [2.1.2]'}
  stepped_blade:
    notes: [{when: rudder_type == "A" and not any_part_recorded, text: 'No parts of the blade are recorded, so it is worked as one without cut-outs.'}]
  rudder_torque_nm: {clause: 'Ch 9 Sec 1 [2.1.3], [2.2.3]'}
  stock_material_factor: {clause: 'Ch 9 Sec 1 [1.4.3]'}
checks:
  rudder.upper_stock: {clause: 'Ch 9 Sec 1 [4.1.3]'}
  rudder.stock_steel: {clause: 'Ch 9 Sec 1 [1.4.2]'}
  rudder.carrier: {clause: 'Ch 9 Sec 1 [1.3.1], [1.3.2]'}
  rudder.trunk_seal: {clause: 'Ch 9 Sec 1 [1.3.3]'}
  rudder.recorded: {clause: 'Ch 9 Sec 1 [1.1]'}
  rudder.stops:
    title: Rudder stops are fitted in the structure or in the steering gear
    clause: Ch 9 Sec 1 [1.3.2], [8.1.1]
    checklist: true
  rudder.special_service:
    title: Increase of the rudder stock for a service or ice notation
    clause: Ch 9 Sec 1 [4.3]
    applies: ice_class != "no_ice_class" or ship_type in ("tug", "supply_vessel", "fishing_vessel", "dredger")
    holds: refer("Parts D, E and F may ask for a thicker stock and are not held")
    notes: [The book does not list the notations concerned. Working vessels and ice classes are flagged.]
