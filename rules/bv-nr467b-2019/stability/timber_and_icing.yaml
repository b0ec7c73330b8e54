subject: loading_conditions
applies: timber_criteria
constants:
  least_timber_area_m_rad: {value: 0.08, clause: 'Ch 3 Sec 2 [5.3.2]'}
  least_timber_lever_m: {value: 0.25, clause: 'Ch 3 Sec 2 [5.3.3]'}
quantities:
  greatest_lever_m: gz_greatest(heels_deg, levers_m, 0, curve_end_deg, gz_widest_step_deg, least_timber_lever_m, "least")
checks:
  stability.timber_area:
    title: Area under the GZ curve up to 40 degrees or the flooding angle, with timber on deck
    clause: Ch 3 Sec 2 [5.3.2]
    actual: area_0_40_m_rad if known(flooding_angle_deg) or area_0_40_m_rad < least_timber_area_m_rad else missing("flooding_angle_deg")
    at_least: least_timber_area_m_rad
    unit: m rad
    refer_if: >-
      area_0_40_m_rad < least_timber_area_m_rad
      <= gz_area(heels_deg, levers_m, 0, min(40, curve_end_deg), gz_widest_step_deg, "most")
    refer_because: Short of the limit by less than the spacing of the points can settle
  stability.timber_lever:
    title: Greatest righting lever with timber on deck
    clause: Ch 3 Sec 2 [5.3.3]
    actual: greatest_lever_m
    at_least: least_timber_lever_m
    unit: m
    refer_if: >-
      greatest_lever_m < least_timber_lever_m
      <= gz_greatest(heels_deg, levers_m, 0, curve_end_deg, gz_widest_step_deg, least_timber_lever_m, "most")
    refer_because: Short of the limit by less than the spacing of the points can settle
  stability.timber_gm:
    title: Initial metacentric height with timber on deck
    clause: Ch 3 Sec 2 [5.3.4]
    actual: gm_m
    at_least: 0.10
    unit: m
  stability.timber_extent:
    title: The timber fills the deck between superstructures and from side to side, and stays fast at large heel
    clause: Ch 3 Sec 2 [5.3.1]
    checklist: true
---
subject: loading_conditions
applies: timber_deck_cargo or timber_criteria
checks:
  stability.timber_stiffness:
    title: Metacentric height low enough to spare the lashings
    clause: Ch 3 Sec 2 [5.7.3]
    force: guidance
    actual: gm_m
    at_most: 0.03 * breadth_m
    unit: m
    notes: [The stability booklet may state another limit.]
  stability.timber_absorption:
    title: Allowance for water in the timber on arrival
    clause: Ch 3 Sec 2 [5.7.1]
    applies: condition_kind == "loaded_arrival"
    actual: absorbed_water_t
    at_least: 0.1 * timber_mass_t
    unit: t
  stability.timber_stowage:
    title: The timber is stowed to the IMO timber code, and the condition counts trapped water and any ice
    clause: Ch 3 Sec 2 [5.7.2], [5.8.1], [6.2]
    checklist: true
---
subject: loading_conditions
clause: Ch 3 Sec 2 [6.3.1]
applies: icing
quantities:
  deck_ice_t: icing_factor * 30 * iced_deck_area_m2 / 1000
  side_ice_t:
    title: Ice on the continuous surfaces of both sides
    formula: icing_factor * 2 * 7.5 * windage_area_m2 / 1000
    notes: [The allowance for each side is taken on both sides.]
checks:
  stability.ice_mass:
    title: Mass of ice allowed for
    actual: ice_mass_t
    at_least: deck_ice_t + 1.05 * side_ice_t
    unit: t
  stability.ice_moment:
    title: Moment of that ice about the waterline
    actual: ice_mass_t * ice_height_m
    at_least: deck_ice_t * iced_deck_height_m + 1.10 * side_ice_t * windage_height_m
    unit: t m
    notes: [The book names no axis for the moment of the side area. The waterline is used.]
