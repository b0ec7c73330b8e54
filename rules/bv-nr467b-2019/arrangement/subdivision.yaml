checks:
  arrangement.recorded:
    title: The general arrangement is on record
    clause: Ch 2 Sec 1 [2.1.1]
    applies: count(arrangements) == 0
    holds: missing("arrangements")
---
subject: arrangements
tables:
  bulkhead_number_table:
    clause: Ch 2 Sec 1 Tab 1
    by: [{band: [length_from_m, length_to_m], closed: lower}]
    csv: |
      length_from_m,length_to_m,machinery_aft,other_ships
      ,65,3,4
      65,85,4,5
      85,105,4,5
      105,120,5,6
      120,145,6,7
      145,165,7,8
      165,190,8,9
quantities:
  required_bulkhead_count:
    clause: Ch 2 Sec 1 Tab 1
    formula: >-
      refer("From 190 m the society sets the number of bulkheads case by case") if rule_length_m >= 190
      else bulkhead_number_table.machinery_aft(rule_length_m) if machinery_aft
      else bulkhead_number_table.other_ships(rule_length_m)
  collision_length_m:
    clause: Ch 2 Sec 1 [3.1.1]
    formula: max(freeboard_length_m, 50) if outside_solas else freeboard_length_m
    notes:
      - when: outside_solas and freeboard_length_m < 50
        text: Outside SOLAS the length is taken as at least 50 m, for both limits. A national authority may require the true length.
  collision_origin_m:
    title: Distance forward of the perpendicular from which the limits are measured
    clause: Ch 2 Sec 1 [3.1.2]
    formula: min(bulb_extension_m / 2, 0.015 * freeboard_length_m, 3)
  collision_aft_distance_m: collision_bulkhead_m + collision_bulkhead_step_m + collision_origin_m
  collision_aft_limit_m:
    clause: Ch 2 Sec 1 [3.1.1]
    formula: max(0.08 * collision_length_m, 0.05 * collision_length_m + 3)
checks:
  arrangement.bulkhead_count:
    title: Number of transverse watertight bulkheads
    clause: Ch 2 Sec 1 [2.1.2]
    applies: not subdivision_regulated
    actual: watertight_bulkhead_count
    at_least: required_bulkhead_count
  arrangement.collision_bulkhead_min:
    title: Collision bulkhead far enough aft
    clause: Ch 2 Sec 1 [3.1.1] to [3.1.3]
    actual: collision_bulkhead_m + collision_origin_m
    at_least: min(0.05 * collision_length_m, 10)
    unit: m
  arrangement.collision_bulkhead_max:
    title: Collision bulkhead far enough forward
    clause: Ch 2 Sec 1 [3.1.1] to [3.1.3]
    actual: collision_aft_distance_m
    at_most: collision_aft_limit_m
    unit: m
    notes:
      - when: collision_aft_distance_m > collision_aft_limit_m
        text: With the flag's agreement and a flooding calculation, the society may accept a greater distance under [3.1.4].
  arrangement.collision_bulkhead_intact:
    title: The collision bulkhead has no opening below the bulkhead deck, and continues weathertight through a long forecastle
    clause: Ch 2 Sec 1 [3.1.3], [3.1.5] to [3.1.7]
    checklist: true
  arrangement.main_bulkheads:
    title: Bulkheads enclose the machinery, and a passenger ship's after peak; they and the others are watertight up to the bulkhead deck
    clause: Ch 2 Sec 1 [2.1.1], [4.1.1], [5.1]
    checklist: true
  arrangement.sterntubes:
    title: Each sterntube lies in a small watertight space
    clause: Ch 2 Sec 1 [4.1.2]
    checklist: true
  arrangement.ingress_detection:
    title: Water ingress detection is fitted where Part C asks for it
    clause: Ch 2 Sec 1 [2.2.1]
    checklist: true
  arrangement.penetrations:
    title: Bulkhead penetrations are few and watertight, with no heat-sensitive material and no valve outside a piping system
    clause: Ch 2 Sec 1 [6.2]
    applies: not arrangement_under_part_d
    checklist: true
---
quantities:
  arrangement_under_part_d:
    title: Openings in bulkheads fall under the passenger ship rules
    clause: Ch 2 Sec 1 [6.1]
    formula: special_personnel or ship_type in ("passenger_ship", "ro_ro_passenger")
---
subject: subdivision_doors
checks:
  arrangement.door_type:
    title: The kind of door and its control suit its use at sea
    clause: Ch 2 Sec 1 [6.3], Tab 2
    holds: >-
      door_motion == "sliding" and door_control == "remote" if door_use == "open_at_sea"
      else door_motion != "rolling" and door_control != "local" if door_use == "normally_closed"
      else door_control != "remote" and (below_freeboard_deck or door_motion == "hinged")
    refer_if: >-
      arrangement_under_part_d
      or door_use == "normally_closed" and door_motion == "hinged" and door_control != "local" and below_freeboard_deck
    refer_because: Part D governs passenger and special purpose ships, and Tab 2 qualifies hinged doors below the freeboard deck by its note 3
  arrangement.door_fittings:
    title: The door has the notices, alarms, hand gear, quick action and locks that its use calls for
    clause: Ch 2 Sec 1 [6.3], Tab 2
    applies: not arrangement_under_part_d
    checklist: true
