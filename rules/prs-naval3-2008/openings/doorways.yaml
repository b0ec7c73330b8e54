include: [iacs/openings/doorways]
subject: doorways
quantities:
  sill_is_ruled: doorway_kind != "inner_casing_door" and (doorway_kind != "machinery_casing" or doorway_position != "higher")
  service_sill_mm:
    clause: Pt III 11.3.3 and 11.3.4
    formula: (450 if doorway_position == "position_1" else 230) if prs_service_mark == "III" else position_sill_mm
  required_sill_mm:
    clause: Pt III 7.3.1.2 and 7.11.4
    formula: >-
      service_sill_mm if doorway_kind == "machinery_casing"
      else max(450 if on_sunken_deck else 0,
      380 if doorway_position == "higher" or doorway_kind == "house" and access_from_above else service_sill_mm)
    notes:
      - when: doorway_kind != "machinery_casing"
        text: >-
          As printed, a house is not enclosed if it has a second way in. That is read the other way round, as KR and BV have it,
          and a companionway is taken to have no second way in.
  printed_sill_mm:
    title: Sill of a house or companionway by the letter of the book
    clause: Pt III 7.3.1.2 and 11.3.3
    formula: service_sill_mm if doorway_kind == "house" and doorway_position != "higher" and access_from_above else 380
checks:
  doorway.sill:
    clause: Pt III 7.3.1.2 and 7.11.4
    refer_if: doorway_kind != "machinery_casing" and required_sill_mm <= sill_height_mm < printed_sill_mm
    refer_because: The sill meets our reading of which houses are enclosed, but not the printed one
  doorway.construction:
    clause: Pt III 7.3.1.1 and 7.3.2.3 to 7.3.2.5
    title: The door is of steel, permanently hung, weathertight, quick-acting from both sides, and opens the prescribed way
  doorway.casing:
    clause: Pt III 7.11
    title: The machinery opening has a weathertight steel casing, any air filtering required, and a way to lift machinery out
  doorway.deck_openings: {clause: Pt III 7.1.2 to 7.1.6}
  manhole.cover: {clause: Pt III 7.8.2 to 7.8.4, title: 'The cover is of steel, bolted, and tight on a gasket that suits the tank'}
  manhole.thickness:
    subject: manhole_covers
    title: Thickness of a manhole cover
    clause: Pt III 7.8.2
    actual: manhole_cover_mm
    at_least: manhole_plating_mm
    unit: mm
---
subject: tight_doors
applies: tight_door_place == "superstructure"
checks:
  doorway.leaf_stress:
    title: Stress in a superstructure door
    clause: Pt III 7.3.2.1
    actual: leaf_stress_mpa
    at_most: 0.8 * door_design_yield(leaf_yield_mpa, leaf_tensile_mpa)
    unit: MPa
  doorway.leaf_thickness:
    title: Thickness of a superstructure door
    clause: Pt III 7.3.2.2
    actual: leaf_thickness_mm
    at_least: part_ii_thickness_mm - (1 if stamped_leaf else 0)
    unit: mm
