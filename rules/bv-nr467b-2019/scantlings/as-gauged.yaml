# Part B is a newbuilding book. This screen asks whether a plate still has the net thickness that it needed when new.
subject: local_members
clause: Ch 7 Sec 1
force: screen
quantities:
  plate_readings: count(gaugings)
  readings_fit_plate: count(gaugings, where=not same_as_built(local_members.gross_thickness_mm)) == 0
  yield_plate_mm:
    title: Greatest net thickness asked for by the minimum, pressure, impact and wheel rules
    formula: >-
      rounded_plate(max(0 if on_cover else least_plate_mm, pressure_plate_mm if is_tight else 0, flooded_plate_mm if stops_flooding else 0,
      tested_plate_mm if bounds_tank else 0, sloshed_plate_mm if may_be_sloshed else 0, impact_plate_mm,
      wheeled_plate_mm if has_wheels or plating_role in ("vehicle_deck", "hatch_cover") else 0))
  required_net_mm: max(yield_plate_mm, buckling_plate_mm if buckles_with_hull and framing != "longitudinal" else 0)
  thinnest_reading_mm: least(gaugings, gauged_mm)
checks:
  plating.gauged:
    title: Thinnest reading against the required net thickness
    applies: under_local_rules and is_plate and plate_readings > 0
    actual: thinnest_reading_mm
    at_least: required_net_mm
    unit: mm
    monitor_if: buckles_with_hull and thinnest_reading_mm < buckling_plate_mm
    refer_if: not readings_fit_plate
    refer_because: The readings give another as-built thickness than the plate of this name
    show: [net_thickness_mm, yield_plate_mm]
    notes:
      - Part B sets no limit in service, so this is no renewal verdict. Hull girder stresses are those of the net section, not the gauged one.
      - when: buckles_with_hull and framing == "longitudinal"
        text: A longitudinally framed panel that is thick enough for its loads but would buckle is marked for monitoring.
