include: [iacs/doors/tight_doors]
quantities:
  low_door_count:
    title: Doors with their sill below the waterline, other than to shaft tunnels and vehicle holds
    clause: Pt III 7.9.2.11
    formula: count(subdivision_doors, where=sill_below_waterline and not shaft_tunnel_door and not vehicle_hold_door)
checks:
  tight_door.recorded: {clause: Pt III 7.9.2.2}
  tight_door.design_pressure: {clause: Pt III 7.9.2.2 and 7.9.3.8}
  watertight_door.cleats_recorded:
    title: The cleats of gasketed doors between vehicle holds are on record
    clause: Pt III 7.9.3.6
    applies: >-
      count(subdivision_doors, where=vehicle_hold_door) > 0 and count(tight_doors, where=door_seal == "gasket") > 0
      and sum(tight_doors, count(door_cleats)) == 0
    holds: missing("door_cleats")
  watertight_door.other_openings:
    title: >-
      Bulkhead openings are few; no manhole pierces the collision bulkhead below deck or, unless agreed, a hold bulkhead;
      scuttles that flooding would immerse do not open
    clause: Pt III 7.9.1.1, 7.9.4 and 7.9.5
    applies: count(subdivision_doors) > 0
    checklist: true
  watertight_door.machinery_spaces:
    title: A machinery bulkhead has one door at most besides the tunnel doors allowed; all stand high and are worked from outside the space
    clause: Pt III 7.9.2.14
    applies: count(subdivision_doors) > 0
    checklist: true
---
subject: tight_doors
clause: Pt III 7.9.2.2
quantities:
  tight_door_pressure_kpa:
    formula: max(9.81 * deck_head_m, 49.0)
    notes: ['A metre of head is taken as 9.81 kPa, as in 7.9.3.6.']
  leaf_stress_limit_mpa: 0.6 * door_design_yield(leaf_yield_mpa, leaf_tensile_mpa)
checks:
  tight_door.stress:
    title: Stress in leaf and frame
    applies: in_bulkhead
    actual: leaf_stress_mpa
    at_most: leaf_stress_limit_mpa
    unit: MPa
    refer_if: leaf_design_kpa < tight_door_pressure_kpa and leaf_stress_mpa <= leaf_stress_limit_mpa
    refer_because: The stress was not found under the rule's pressure.
---
subject: door_cleats
clause: Pt III 7.9.3.6
quantities:
  cleat_head_m: max(deck_head_m, 5)
  lower_cleat_kn: 9.81 * leaf_area_m2 / lower_cleat_count * (cleat_head_m / 2 - leaf_height_m / 6) + 29.42
  upper_cleat_kn:
    formula: 9.81 * leaf_area_m2 / upper_cleat_count * (cleat_head_m / 2 - leaf_height_m / 3) + 29.42
    notes: ['Printed with hi / 3. It is read as h / 3, with which the two edges together carry the water load.']
  door_cleat_force_kn: >-
    lower_cleat_kn if cleat_edge == "lower" else upper_cleat_kn if cleat_edge == "upper"
    else cleat_pitch_m / leaf_area_m2 * (lower_cleat_kn * (lower_cleat_count - 1) * below_door_top_m
    + upper_cleat_kn * (upper_cleat_count - 1) * (leaf_height_m - below_door_top_m))
  cleat_stress_limit_mpa: 0.5 * door_design_yield(door_cleat_yield_mpa, door_cleat_tensile_mpa)
checks:
  tight_door.cleat_force:
    title: Force for which a cleat was calculated
    actual: cleat_design_kn
    at_least: door_cleat_force_kn
    unit: kN
    fail_if: min(lower_cleat_count, upper_cleat_count) < 2
    notes: [{when: 'min(lower_cleat_count, upper_cleat_count) < 2', text: Every corner needs a cleat.}]
  tight_door.cleat_stress:
    title: Stress in a cleat
    actual: cleat_stress_mpa
    at_most: cleat_stress_limit_mpa
    unit: MPa
    refer_if: cleat_design_kn < door_cleat_force_kn and cleat_stress_mpa <= cleat_stress_limit_mpa
    refer_because: The stress was not found under the rule's force.
---
subject: subdivision_doors
checks:
  watertight_door.collision_bulkhead:
    title: No door pierces the collision bulkhead below the bulkhead deck
    clause: Pt III 7.9.2.10
    holds: not (in_collision_bulkhead and below_freeboard_deck)
    notes: [The freeboard deck of the record stands for the bulkhead deck.]
  watertight_door.shell_distance:
    title: Distance of a door from the shell
    clause: Pt III 7.9.2.10 and 7.9.3.3
    refer_if: shell_distance_m < 0.2 * breadth_m and not (vehicle_hold_door or between_cargo_spaces)
    refer_because: The distance follows the rule for doors between cargo spaces, but is printed for any door.
    actual: shell_distance_m
    at_least: 0.2 * breadth_m
    unit: m
  watertight_door.no_remote_control:
    title: A door between cargo spaces has no remote control
    clause: Pt III 7.9.2.10 and 7.9.3.7
    applies: vehicle_hold_door or between_cargo_spaces
    holds: door_control == "indicated" if vehicle_hold_door else door_control != "remote"
    notes: [{when: vehicle_hold_door, text: A vehicle hold door must also show its state on the bridge.}]
  watertight_door.cargo_door_agreed:
    title: PRS has agreed that the door between cargo spaces is needed
    clause: Pt III 7.9.2.10 and 7.9.3.2
    applies: vehicle_hold_door or between_cargo_spaces
    checklist: true
  watertight_door.vehicle_door_make:
    title: The door is of steel, not portable, locked against misuse, has a fire-safe gasket and corner cleats, and works with the decks loaded
    clause: Pt III 7.9.3.4 to 7.9.3.6
    applies: vehicle_hold_door
    checklist: true
---
subject: subdivision_doors
applies: not vehicle_hold_door
quantities:
  prs_door_type:
    title: 'Type 1 is hinged, 2 slides by hand, 3 also by power'
    clause: Pt III Table 7.9.2.1
    formula: 1 if door_motion == "hinged" else (3 if door_powered else 2) if door_motion == "sliding" else 0
  least_door_type:
    clause: Pt III 7.9.2.11 to 7.9.2.13
    formula: >-
      max((3 if low_door_count > 5 else 2) if sill_below_waterline else 1,
      1 if sill_above_damage_mm >= 300 else 3 if two_compartment_ship else 2)
    notes: ['7.9.2.13 cites 7.9.3.12, which does not exist. It is read as 7.9.2.12.']
checks:
  watertight_door.type:
    title: Type of door for the height of its sill
    clause: Pt III 7.9.2.11 to 7.9.2.13
    actual: prs_door_type
    at_least: 1 if between_cargo_spaces else least_door_type
    notes: [{when: between_cargo_spaces, text: Between cargo spaces 7.9.2.10 allows a hinged or a sliding door.}]
  watertight_door.closing_heel:
    title: Heel at which the door closes
    clause: Pt III 7.9.2.3
    actual: closing_heel_deg
    at_least: 15
    unit: deg
  watertight_door.closing_trim:
    title: Trim at which the door closes
    clause: Pt III 7.9.2.3
    actual: closing_trim_deg
    at_least: 5
    unit: deg
  watertight_door.hand_force:
    title: Force on the handle of a sliding door
    clause: Pt III 7.9.2.5
    applies: door_motion == "sliding"
    actual: hand_force_n
    at_most: 157
    unit: N
    notes: ['Printed as 157 kN, which nobody could exert.']
  watertight_door.hand_closing:
    title: Time to close a sliding door by hand
    clause: Pt III 7.9.2.5
    applies: door_motion == "sliding"
    actual: hand_closing_s
    at_most: 90
    unit: s
  watertight_door.power_closing:
    title: Time to close by power, from 20 to 40 s
    clause: Pt III 7.9.2.7
    applies: prs_door_type == 3
    actual: power_closing_s
    at_most: 40
    fail_if: power_closing_s < 20
    unit: s
  watertight_door.warning:
    title: Warning before the door moves, from 5 to 10 s
    clause: Pt III 7.9.2.7
    applies: prs_door_type == 3 and not between_cargo_spaces
    actual: closing_warning_s
    at_least: 5
    fail_if: closing_warning_s > 10
    unit: s
  watertight_door.remote_closing:
    title: A powered door closes from the bridge
    clause: Pt III 7.9.2.6
    applies: prs_door_type == 3 and not between_cargo_spaces
    holds: door_control == "remote"
  watertight_door.make:
    title: The door is of steel, and neither its own weight nor a hung one closes it
    clause: Pt III 7.9.2.1 and 7.9.2.3
    checklist: true
  watertight_door.local_working:
    title: The door is worked from both sides; if hinged it is gasketed and quick-closing, if sliding also worked from above the bulkhead deck, with an indicator
    clause: Pt III 7.9.2.4 and 7.9.2.5
    checklist: true
  watertight_door.signals:
    title: Doors close singly or together and shut again after local opening; local levers can hold and lock them; a signal sounds on both sides as they move
    clause: Pt III 7.9.2.6 and 7.9.2.7
    applies: prs_door_type == 3
    checklist: true
  watertight_door.power:
    title: Two monitored sources each drive all doors; hydraulics have two pumps or one for each door, an accumulator for three strokes and frost-proof fluid
    clause: Pt III 7.9.2.8 and 7.9.2.9
    applies: prs_door_type == 3
    checklist: true
