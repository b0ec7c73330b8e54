# Ramps and movable decks: the checks that BV and PRS share. Each book defines the loads and limits.
subject: vehicle_platforms
quantities:
  is_ramp: platform_kind != "movable_deck"
  own_weight_kpa: 9.81 * platform_mass_t / platform_area_m2
  vehicle_weight_kpa: 9.81 * vehicles_mass_t / platform_area_m2
---
subject: platform_cases
checks:
  platform.vertical_load:
    title: Vertical load for which the case was calculated
    applies: platform_case != "overload_test"
    actual: case_vertical_kpa
    at_least: rule_vertical_kpa
    unit: kN/m2
  platform.equivalent_stress:
    title: Equivalent stress
    actual: case_equivalent_mpa
    at_most: equivalent_limit_mpa
    unit: MPa
    refer_if: case_underloaded and case_equivalent_mpa <= equivalent_limit_mpa
    refer_because: The stress was not found under the rule's loads.
  platform.deflection:
    title: Deflection of the girders
    actual: case_deflection_mm
    at_most: deflection_limit_mm
    unit: mm
    refer_if: case_underloaded and case_deflection_mm <= deflection_limit_mm
    refer_because: The deflection was not found under the rule's loads.
