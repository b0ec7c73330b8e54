table: ships
title: Ships
about: One row for each ship. Several files may each give some of the columns.
key: []
columns:
  name: {type: text, aliases: [ship name, vessel name, name of ship], about: Name of the ship}
  society:
    choices: [KR, BV, NK, PRS, ABS, CCS, CRS, DNV, IRS, LR, RINA, RS, TL, other]
    aliases: [class, classification society]
    about: Classification society. Rule books are held for KR, BV, NK and PRS
  ship_type:
    choices: [bulk_carrier, ore_carrier, combination_carrier, oil_tanker, chemical_tanker, gas_carrier,
      container_ship, general_cargo, refrigerated_cargo, ro_ro, car_carrier, passenger_ship,
      ro_ro_passenger, tug, supply_vessel, fishing_vessel, dredger, barge, naval, other]
    aliases: [type, vessel type, type of ship]
    about: Kind of ship
  navigation:
    choices: [unrestricted, summer_zone, tropical, coastal, sheltered]
    default: unrestricted
    about: Service area in the class notation
  csr: {type: flag, default: false, about: Built to the IACS Common Structural Rules}
  contract_date: {type: date, about: 'Date of the building contract, which selects the edition'}
  build_date: {type: date, aliases: [date of build, built, delivery date], about: Date of delivery}
  build_year: {type: integer, min: 1850, max: 2100, about: 'Year of delivery, where the day is not known'}
  gross_tonnage: {above: 0, max: 600000, aliases: [gt], about: Gross tonnage}
  deadweight_t: {above: 0, max: 700000, aliases: [dwt], about: Deadweight}
  rule_length_m: {above: 0, max: 500, about: Rule length L}
  freeboard_length_m: {above: 0, max: 500, about: Load line length}
  breadth_m: {above: 0, max: 130, aliases: [beam], about: Moulded breadth B}
  depth_m: {above: 0, max: 60, about: Moulded depth D}
  draught_m: {above: 0, max: 35, aliases: [draft], about: Moulded summer draught}
  scantling_draught_m: {above: 0, max: 35, about: Draught for which the scantlings are set}
  displacement_t: {above: 0, max: 800000, about: Moulded displacement at the summer load line}
  block_coefficient: {min: 0.2, max: 1.1, aliases: [cb], about: Block coefficient}
  speed_kn: {above: 0, max: 70, about: Greatest service speed ahead}
  freeboard_m: {above: 0, max: 50, about: 'Freeboard amidships, a, from the summer load line to the upper deck'}
  house_height_m: {min: 0, max: 80, about: Sum of the heights of the tiers wider than B/4}
  side_area_m2: {above: 0, max: 30000, about: 'Side area A of hull and houses above the summer load line, without the funnel'}
  funnel_front_area_m2: {min: 0, max: 1500, about: 'Front area of the funnel, 0 where it is no wider than B/4'}
  funnel_shielded_area_m2: {min: 0, max: 1500, about: Part of that front area shielded by houses wider than B/4}
  funnel_side_area_m2: {min: 0, max: 1500, about: Side area of the funnel}
  equipment_number: {above: 0, max: 40000, aliases: [equipment numeral], about: Equipment number as declared}
  deck_material_factor: {min: 0.5, max: 1.3, about: Material factor k of the strength deck}
  section_modulus_deck_m3: {above: 0, max: 300, about: Gross midship section modulus at deck}
plausible:
  - holds: displacement_t > deadweight_t
    blames: [displacement_t]
    reason: Displacement is not above deadweight
  - holds: draught_m <= depth_m
    blames: [draught_m, depth_m]
    reason: Draught is greater than depth
  - holds: breadth_m < rule_length_m
    blames: [breadth_m, rule_length_m]
    reason: Breadth is not less than length
  - holds: contract_date <= build_date
    blames: [contract_date]
    reason: The contract is dated after the ship was built
  - holds: funnel_shielded_area_m2 <= funnel_front_area_m2 or funnel_front_area_m2 == 0
    blames: [funnel_shielded_area_m2]
    reason: The shielded part of the funnel is larger than its whole front
