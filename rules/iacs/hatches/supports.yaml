# Pads, stoppers and the waiver of gaskets, as KR and BV print them alike.
subject: hatch_pads
applies: hatch_rules_apply
tables:
  hatch_pad_table:
    title: Permissible nominal surface pressure
    csv: |
      material,direction,pressure_mpa
      hull_steel,vertical,25
      hull_steel,horizontal,40
      hardened_steel,vertical,35
      hardened_steel,horizontal,50
      low_friction,vertical,50
      low_friction,horizontal,
    by: [{key: material}, {key: direction}]
quantities:
  pad_length_factor: clamp(3.75 - 0.015 * rule_length_m, 2 if partial_loading else 1, 3)
  design_friction: max(first(pad_friction, 0.5), 0.35) if pad_material == "low_friction" else 0.5
checks:
  hatch.pad_pressure:
    title: Nominal pressure on a bearing pad
    actual: 10 * pad_force_kn / pad_area_cm2
    at_most: >-
      (3 if pad_does_not_slide and pad_material != "low_friction" else pad_length_factor)
      * hatch_pad_table.pressure_mpa(pad_material, pad_direction)
    unit: MPa
  hatch.pad_friction:
    title: Horizontal force that a support can carry
    applies: pad_direction == "vertical"
    actual: pad_side_capacity_kn
    at_least: design_friction * pad_force_kn / sqrt(pad_length_factor)
    unit: kN
---
subject: hatch_members
applies: hatch_rules_apply
quantities:
  shifting_force_kn: (cover_mass_t + lashed_cargo_t) * 9.81 * (0.5 if facing == "side" else 0.2)
  stopper_force_kn: max(shifting_force_kn, horizontal_weather_kpa * exposed_area_m2)
checks:
  hatch.stopper_strength:
    title: Force at which the stoppers yield
    applies: member_kind == "stoppers"
    actual: stopper_yield_force_kn
    at_least: required_stopper_yield_kn
    unit: kN
    show: [stopper_force_kn]
    notes: [The design force is divided by the permissible share of the yield stress.]
---
subject: hatch_cleats
applies: hatch_rules_apply
checks:
  hatch.cleat_spacing:
    title: Spacing of securing devices
    actual: cleat_spacing_m
    at_most: 6
    unit: m
---
subject: hatches
applies: hatch_rules_apply
checks:
  hatch.cleat_construction:
    title: Securing devices are sound, firmly fixed and alike in stiffness; rod cleats have resilient washers; hydraulic ones stay locked without pressure
    applies: not under_tarpaulins
    checklist: true
  hatch.earthing:
    title: The cover is earthed to the hull by metal contact
    applies: not under_tarpaulins
    checklist: true
  hatch.unsealed_coaming:
    title: Height of the coaming under a cover without gaskets
    applies: gaskets_omitted
    actual: coaming_height_mm
    at_least: 600
    unit: mm
  hatch.unsealed_deck_height:
    title: Height of the deck under a cover without gaskets
    applies: gaskets_omitted
    actual: deck_above_base_m
    at_least: draught_m + minimum_freeboard_m + (2 if hatch_x_m <= 0.75 * freeboard_length_m else 3) * hatch_tier_height_m
    unit: m
  hatch.unsealed_arrangement:
    title: The hold takes only containers and has a bilge alarm, gutters line the gaps, and stability counts the gaps as unprotected openings
    applies: gaskets_omitted
    checklist: true
