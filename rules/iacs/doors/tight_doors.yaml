# A door in a watertight bulkhead is as strong as the bulkhead. Each book defines tight_door_pressure_kpa.
checks:
  tight_door.recorded:
    title: The strength of the doors in watertight bulkheads is on record
    applies: count(subdivision_doors) > 0 and count(tight_doors, where=in_bulkhead) == 0
    holds: missing("tight_doors")
---
subject: tight_doors
quantities:
  in_bulkhead: tight_door_place in ("bulkhead", "collision_bulkhead")
  leaf_area_m2: leaf_height_m * leaf_width_m
checks:
  tight_door.design_pressure:
    title: Pressure at the sill for which the door was calculated
    applies: in_bulkhead
    actual: leaf_design_kpa
    at_least: tight_door_pressure_kpa
    unit: kN/m2
