# SOLAS II-1/3-4: large tankers carry an emergency towing arrangement at each end.
quantities:
  needs_emergency_towing: >-
    ship_type in ("oil_tanker", "chemical_tanker", "gas_carrier", "combination_carrier") and deadweight_t >= 20000
checks:
  emergency_towing.both_ends:
    title: Ends of the ship with an emergency towing arrangement
    applies: needs_emergency_towing
    actual: count(emergency_towing) if count(emergency_towing) > 0 else missing("emergency_towing")
    at_least: 2
---
subject: emergency_towing
checks:
  emergency_towing.approval:
    title: The arrangement is of an approved, prototype-tested type, and its parts are certified
    checklist: true
  emergency_towing.without_power:
    title: It can be deployed quickly without main power and is easily connected to the towing ship
    checklist: true
