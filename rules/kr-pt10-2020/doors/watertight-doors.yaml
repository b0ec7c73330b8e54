# Ch 14 Sec 3 now only points to Pt 3 Ch 14, which is not held.
remove: [tight_door.recorded, tight_door.design_pressure, watertight_door.collision_bulkhead, watertight_door.type,
  watertight_door.size, watertight_door.closing_heel, watertight_door.remote_closing, watertight_door.no_remote_control,
  watertight_door.make, watertight_door.local_working, watertight_door.signals, watertight_door.power,
  watertight_door.notices, watertight_door.sliding_gear, watertight_door.pins]
subject: subdivision_doors
checks:
  watertight_door.rules:
    title: Type, strength, control and testing of a watertight door
    clause: Pt 10 Ch 14 301 to 311
    holds: refer("The requirements stand in Pt 3 Ch 14 401 to 412, which is not held")
examples:
  - {given: {door_motion: sliding}, expect: {watertight_door.rules: refer}}
