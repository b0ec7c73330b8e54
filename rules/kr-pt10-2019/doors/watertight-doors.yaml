include: [iacs/doors/tight_doors]
quantities:
  tight_door_pressure_kpa:
    subject: tight_doors
    clause: Pt 10 Ch 14 303.1
    formula: 1.025 * 9.81 * max(deck_head_m, 0)
    notes: [The head is taken as sea water.]
checks:
  tight_door.recorded: {clause: Pt 10 Ch 14 303.1}
  tight_door.design_pressure: {clause: Pt 10 Ch 14 303.1}
---
subject: subdivision_doors
checks:
  watertight_door.collision_bulkhead:
    title: No door pierces the collision bulkhead below the freeboard deck
    clause: Pt 10 Ch 14 301.1
    holds: not (in_collision_bulkhead and below_freeboard_deck)
  watertight_door.type:
    title: A door that must close from the bridge slides
    clause: Pt 10 Ch 14 302
    applies: door_use == "open_at_sea"
    holds: door_motion == "sliding"
    refer_if: door_motion != "sliding"
    refer_because: The society may accept a hinged or rolling door for its position or service.
  watertight_door.size:
    title: The hinged or rolling door is a crew door, a hold door that stays shut at sea, or accepted by the society
    clause: Pt 10 Ch 14 302
    applies: door_motion != "sliding" and door_use != "open_at_sea"
    checklist: true
  watertight_door.closing_heel:
    title: Heel at which the door can be worked by hand
    clause: Pt 10 Ch 14 304.1
    applies: door_use != "kept_closed"
    actual: closing_heel_deg
    at_least: 30
    unit: deg
  watertight_door.remote_closing:
    title: A door used at sea closes by power from the bridge
    clause: Pt 10 Ch 14 304.2
    applies: door_use == "open_at_sea"
    holds: door_control == "remote" and door_powered
  watertight_door.no_remote_control:
    title: A hold door that stays shut at sea has no remote control
    clause: Pt 10 Ch 14 304.3
    applies: door_use == "kept_closed" and between_cargo_spaces
    holds: door_control != "remote"
  watertight_door.make:
    title: The frame is well fixed, no falling weight closes the door, it cannot be opened remotely, and in a hold it is guarded from the cargo
    clause: Pt 10 Ch 14 302.4, 303 and 304.3
    checklist: true
  watertight_door.local_working:
    title: The door is worked by hand from both sides, with quick action unless it slides, and its position shows wherever it is worked
    clause: Pt 10 Ch 14 304.1, 305.1 and 310.2
    applies: door_use != "kept_closed"
    checklist: true
  watertight_door.signals:
    title: A sign at the door shows remote mode, and an alarm sounds there as it closes
    clause: Pt 10 Ch 14 305.2 and 306
    applies: door_control == "remote"
    checklist: true
  watertight_door.power:
    title: Controls, indicators and alarms work without main power, and below the freeboard deck are proof against flooding
    clause: Pt 10 Ch 14 307
    applies: door_use != "kept_closed"
    checklist: true
  watertight_door.notices:
    title: Both sides carry the notice for its use, and a door that stays shut but can be reached at sea is locked
    clause: Pt 10 Ch 14 308
    applies: door_use != "open_at_sea"
    checklist: true
  watertight_door.sliding_gear:
    title: Unless excused it is also worked from above the bulkhead deck, with an index; rods run straight to an approved nut; a vertical door has no bottom groove
    clause: Pt 10 Ch 14 309
    applies: door_motion == "sliding"
    checklist: true
  watertight_door.pins:
    title: Hinge pins and wheel axles are of gun-metal or another approved material
    clause: Pt 10 Ch 14 310.1
    applies: door_motion != "sliding"
    checklist: true
