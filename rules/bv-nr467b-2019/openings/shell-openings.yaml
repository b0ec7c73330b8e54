applies: count(doorways) > 0
checks:
  openings.external:
    title: Openings below the damaged waterline are watertight, indicated and secured, and none lies under an evacuation station
    clause: Ch 8 Sec 10 [2.1]
    checklist: true
  openings.discharges:
    title: Inlets, discharges and side ports keep the sea out, and no side port reaches below the load line
    clause: Ch 8 Sec 10 [3.2.10], [4.1]
    checklist: true
  openings.tank_cleaning:
    title: No ullage, sighting or tank cleaning opening is in an enclosed space
    clause: Ch 8 Sec 10 [10.1.1]
    checklist: true
---
subject: garbage_chutes
checks:
  garbage_chute.wall:
    title: Wall thickness of a garbage chute
    clause: Ch 8 Sec 10 [4.3.2], Tab 3
    actual: chute_wall_mm
    at_least: >-
      7.0 + 0.03 * max(chute_diameter_mm - 80, 0) if chute_diameter_mm < 180
      else 10.0 + 0.063 * (chute_diameter_mm - 180) if chute_diameter_mm <= 220 else 12.5
    unit: mm
  garbage_chute.height:
    title: Height of a chute's inboard end above the load line
    clause: Ch 8 Sec 10 [4.2.1]
    actual: chute_end_height_m
    at_least: max(1, chute_end_offset_m * tan(radians(8.5)))
    unit: m
    notes: [The heeled waterline is taken through the centreline at the summer draught.]
  garbage_chute.valves:
    title: The chute is of steel, with the valves, interlock, controls and notice that its height calls for
    clause: Ch 8 Sec 10 [4.1.2], [4.2], [4.3.1]
    checklist: true
---
subject: hull_transducers
checks:
  transducer.space:
    title: The transducer is outside oil tanks
    clause: Ch 8 Sec 10 [5.1.1]
    holds: transducer_space != "fuel_tank"
  transducer.test_head:
    title: Test head of a transducer in a main compartment
    clause: Ch 8 Sec 10 [5.2.2]
    applies: transducer_space == "main_compartment"
    actual: transducer_test_head_m
    at_least: 1.5 * depth_m
    unit: m
  transducer.fitting:
    title: Unit and cable are protected, the boss matches the shell and is fully welded, and a highly stressed opening is elliptical
    clause: Ch 8 Sec 10 [5.1] to [5.4]
    checklist: true
