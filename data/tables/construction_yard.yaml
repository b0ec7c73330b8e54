table: build_specifications
title: Building specification
about: One row for the ship's specification of welding, inspection, testing and coating. It brings in their checklists.
key: [build_specification]
columns:
  build_specification: {type: text, about: Number or name of the specification}
  bottom_radiographs: {type: integer, min: 0, max: 100, about: 'Fewest radiographs of the bottom plating in a midship block joint, besides keel and bilge'}
  deck_radiographs: {type: integer, min: 0, max: 100, about: 'The same of the deck, besides the stringer plates'}
  side_radiographs: {type: integer, min: 0, max: 100, about: 'The same of each side, besides the sheer strake'}
---
table: tank_tests
title: Structural tests of tanks
about: One row for each tank tested under a head. Heights are above the baseline.
key: [tested_tank]
columns:
  tested_tank: {type: text, about: Name of the tank}
  tested_tank_kind:
    choices: [double_bottom, double_side, deep_tank, cargo_oil, ballast_hold, peak, chain_locker, ballast_duct, fuel_oil,
      fuel_overflow, edible_liquid, chemical_cargo, gas_cargo, other]
    about: Kind of tank. A tank for fuel is fuel_oil wherever it lies; edible_liquid is an independent tank
  test_level_z_m: {above: 0, max: 200, about: 'Level of the water in the test, with any air pressure counted as head'}
  tank_top_z_m: {above: 0, max: 70, about: 'Top of the tank without hatchways; of a ballast hold, of its coaming; of a chain locker, of its pipe'}
  overflow_z_m: {above: 0, max: 80, about: 'Top of the overflow; of a tank filled by gravity, of its filling line'}
  bulkhead_deck_z_m: {above: 0, max: 70, about: Height of the bulkhead deck}
  relief_valve_bar: {min: 0, max: 15, about: 'Setting of the pressure relief valve, 0 for none'}
  ballast_pump_bar: {above: 0, max: 15, about: 'Greatest pressure of the ballast pump, for a duct'}
  overflow_alarm: {type: flag, default: false, about: A fuel overflow tank has a level alarm}
  dense_contents: {type: flag, about: 'Designed for a cargo denser than the test water. Must be answered for a chemical tank'}
plausible:
  - holds: overflow_z_m >= tank_top_z_m or tested_tank_kind == "ballast_hold"
    blames: [overflow_z_m]
    reason: The overflow is below the top of the tank. Measure both from the baseline
---
table: leak_tests
title: Leak tests
about: One row for each leak test, or for each standard procedure.
key: [leak_test]
columns:
  leak_test: {type: text, about: Name of the test}
  leak_method: {choices: [hose, tank_air, fillet_air, vacuum_box], about: Method}
  leak_pressure_bar: {above: 0, max: 20, about: 'Pressure at the nozzle, pressure above atmospheric, or vacuum'}
  hose_nozzle_mm: {min: 1, max: 100, about: Bore of the nozzle}
  hose_distance_m: {above: 0, max: 20, about: Distance of the nozzle from the joint}
---
table: protective_timbers
title: Ceilings, sheathing and battens
about: One row for each kind of timber that protects the steel.
key: [protective_timber]
columns:
  protective_timber: {type: text, about: Name or place}
  timber_use: {choices: [ceiling, hatchway_ceiling, deck_sheathing, cargo_batten], about: A hatchway ceiling lies under a cargo hatchway}
  timber_wood: {choices: [pine, hardwood], about: Kind of wood}
  plank_thickness_mm: {min: 5, max: 300, about: Thickness}
  plank_width_mm: {min: 20, max: 1000, about: Width}
  batten_gap_mm: {min: 0, max: 3000, about: Clear space between cargo battens}
  sheathing_stud_mm: {min: 2, max: 50, about: Diameter of the studs or bolts of sheathing}
  over_fuel_tank: {type: flag, about: The ceiling lies over a fuel tank}
  ceiling_clearance_mm: {min: 0, max: 300, about: Height of the battens under it}
