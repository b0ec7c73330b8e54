subject: windlasses
constants:
  stopper_load_share: {value: 0.8, title: Design pull of a stopper over the cable's breaking load}
checks:
  chain_stopper.fitted:
    title: The cable has a stopper
    holds: chain_stopper != "no_stopper"
  chain_stopper.strength:
    title: Strength of the chain stopper
    applies: chain_stopper != "no_stopper"
    actual: stopper_strength_kn
    at_least: stopper_load_share * cable_breaking_load_kn
    unit: kN
