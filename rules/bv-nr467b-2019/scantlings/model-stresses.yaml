subject: local_members
checks:
  girder.model_recorded:
    title: Stresses from a three dimensional model are on record for the girder
    clause: Ch 7 Sec 3 [1.1.2]
    applies: under_local_rules and is_girder and not judged_as_single_beam and count(model_stresses) == 0
    holds: missing("model_stresses")
---
subject: model_stresses
clause: Ch 7 Sec 3 [4.3], [4.4], [5.3]
applies: in_part_b_scope
quantities:
  is_hull_stress: stressed_part in ("girder", "collision_bulkhead")
  model_resistance:
    clause: Ch 7 Sec 3 Tab 3, Tab 5, Ch 8 Sec 4 [6.2.2]
    formula: >-
      1.25 if stressed_part == "collision_bulkhead" else 1.1 if stressed_part == "wheelhouse_support"
      else 1.4 if stressed_part == "wheelhouse_lock" else 1.02 if model_condition == "flooding"
      else 1.2 if model_mesh in ("beam", "coarse") else 1.05
  master_stress_mpa: >-
    min(yield_mpa / 2.2, tensile_mpa / 4.5) if stressed_part == "boat_davit_seat"
    else rule_yield(material, yield_mpa) / (model_resistance * deck_material_safety)
  needs_whole_ship: >-
    rule_length_m > 170 and (ship_type in ("ro_ro", "car_carrier", "ro_ro_passenger", "passenger_ship")
    or ship_type == "general_cargo" and any_of(hull_sections, has_large_deck_openings))
checks:
  model.equivalent_stress:
    title: Equivalent stress from a model; in a fine mesh, averaged
    actual: equivalent_stress_mpa
    at_most: master_stress_mpa
    unit: N/mm2
    cited_as:
      - {when: stressed_part == "boat_davit_seat", clause: 'Ch 7 Sec 2 [2.5.3], Sec 3 [2.2.3]'}
      - {when: not is_hull_stress, clause: 'Ch 8 Sec 4 [6.2.2]'}
  model.peak_stress:
    title: Equivalent stress in one element of a fine mesh
    clause: Ch 7 Sec 3 [4.4.3]
    applies: >-
      is_hull_stress and not whole_ship_model and (model_mesh == "fine" or model_mesh == "standard" and equivalent_stress_mpa > 0.95 * master_stress_mpa)
    actual: element_stress_mpa
    at_most: (1.53 if clear_of_welds else 1.34) * master_stress_mpa
    unit: N/mm2
  model.stress_components:
    title: The greater of the normal stress and twice the shear stress, in a fine mesh of a whole ship model
    clause: Ch 7 Sec 3 [5.3.2]
    applies: is_hull_stress and whole_ship_model and model_mesh == "fine"
    actual: max(abs(model_normal_mpa), 2 * abs(model_shear_mpa))
    at_most: master_stress_mpa
    unit: N/mm2
  model.kind:
    title: The model is of the kind that the ship's length and type call for
    clause: Ch 7 Sec 3 Tab 1
    applies: is_hull_stress and rule_length_m > 170
    holds: whole_ship_model if needs_whole_ship else model_mesh != "beam" or whole_ship_model
  model.method:
    title: The model's extent, mesh, supports and load cases follow the appendices, with the partial safety factors in its loads
    clause: Ch 7 Sec 3 [1.2], App 1 to 3
    checklist: true
