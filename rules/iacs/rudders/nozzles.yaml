# What KR and BV share on propeller nozzles.
subject: nozzles
checks:
  nozzle.modulus:
    title: Section modulus of the nozzle profile
    actual: nozzle_modulus_cm3
    at_least: (1 if nozzle_kind == "steering" else 0.7) * nozzle_bore_m ** 2 * nozzle_length_m * rudder_speed_kn ** 2
    unit: cm3
    refer_if: outside_nozzle_rules
    refer_because: The society considers a nozzle of this size or power case by case
