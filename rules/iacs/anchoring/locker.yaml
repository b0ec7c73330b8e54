subject: windlasses
constants:
  bitter_end_least_share: {value: 0.15, title: Least strength of the inboard fastening over the cable's breaking load}
  bitter_end_greatest_share: {value: 0.30, title: Greatest strength of the inboard fastening over the cable's breaking load}
checks:
  windlass.recorded:
    subject: ships
    title: 'Windlasses, stoppers and chain lockers are on record'
    applies: count(windlasses) == 0
    holds: missing("windlasses")
  chain_locker.bitter_end:
    title: The cable's inboard fastening is strong enough
    actual: bitter_end_strength_kn
    at_least: bitter_end_least_share * cable_breaking_load_kn
    unit: kN
  chain_locker.bitter_end_limit:
    title: The cable's inboard fastening gives way before the cable
    actual: bitter_end_strength_kn
    at_most: bitter_end_greatest_share * cable_breaking_load_kn
    unit: kN
  chain_locker.release:
    title: The cable can be slipped from a place outside the locker
    checklist: true
  chain_locker.stowage:
    title: Each cable has its own space, large enough and with an easy lead
    checklist: true
  chain_locker.watertight:
    title: The locker and its openings are watertight, and it can be drained
    checklist: true
