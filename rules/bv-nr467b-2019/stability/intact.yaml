checks:
  stability.recorded:
    title: Stability curves are on record
    clause: Ch 3 Sec 1 [1.1.1]
    applies: count(loading_conditions) == 0
    holds: missing("gz_curves")
---
subject: loading_conditions
constants:
  gz_widest_step_deg:
    value: 10
    title: Widest step between points from which a curve is judged. Ours, not the book's
  least_area_0_30_m_rad: {value: 0.055, clause: 'Ch 3 Sec 2 [2.1.2]'}
  least_area_0_40_m_rad: {value: 0.09, clause: 'Ch 3 Sec 2 [2.1.2]'}
  least_area_30_40_m_rad: {value: 0.03, clause: 'Ch 3 Sec 2 [2.1.2]'}
  least_lever_beyond_30_m: {value: 0.2, clause: 'Ch 3 Sec 2 [2.1.3]'}
  least_peak_angle_deg: {value: 25, clause: 'Ch 3 Sec 2 [2.1.4]'}
  least_initial_gm_m: {value: 0.15, clause: 'Ch 3 Sec 2 [2.1.5]'}
quantities:
  heels_deg: series(gz_curves, heel_deg)
  levers_m:
    formula: series(gz_curves, gz_m)
    notes:
      - The points are joined both by straight lines and by a smooth curve, and the less favourable result is given.
  is_lightship:
    clause: Ch 3 Sec 2 [2.1.1]
    formula: first(condition_kind, "other") == "lightship"
  curve_end_deg:
    title: Heel beyond which the curve does not count
    clause: Ch 3 App 2 [1.3.3]
    formula: first(flooding_angle_deg, 180)
    notes:
      - when: not known(flooding_angle_deg)
        text: No flooding angle is recorded, so the curve is taken as the booklet must give it, already cut short at any opening that would sink the ship.
  area_0_30_m_rad: gz_area(heels_deg, levers_m, 0, min(30, curve_end_deg), gz_widest_step_deg, "least")
  # Flooding can only take area away, so a curve too small up to 40 degrees fails without that angle.
  area_0_40_m_rad: gz_area(heels_deg, levers_m, 0, min(40, curve_end_deg), gz_widest_step_deg, "least")
  area_30_40_m_rad: gz_area(heels_deg, levers_m, 30, min(40, curve_end_deg), gz_widest_step_deg, "least")
  lever_beyond_30_m: gz_greatest(heels_deg, levers_m, 30, curve_end_deg, gz_widest_step_deg, least_lever_beyond_30_m, "least")
  peak_angle_deg:
    title: Heel at the first maximum of the curve
    formula: gz_peak_angle(heels_deg, levers_m, curve_end_deg, gz_widest_step_deg, "estimate")
    notes:
      - Where the curve is still rising at its last point or at the flooding angle, that angle is given.
  peak_earliest_deg: gz_peak_angle(heels_deg, levers_m, curve_end_deg, gz_widest_step_deg, "least")
  peak_latest_deg: gz_peak_angle(heels_deg, levers_m, curve_end_deg, gz_widest_step_deg, "most")
  early_peak_may_be_accepted:
    title: A maximum between 15 and 25 degrees has the area that lets the society accept it
    clause: Ch 3 Sec 2 [2.1.4]
    formula: >-
      peak_angle_deg >= 15
      and gz_area(heels_deg, levers_m, 0, peak_angle_deg, gz_widest_step_deg, "most") >= 0.055 + 0.001 * (30 - peak_angle_deg)
checks:
  stability.list:
    title: Heel at rest in a sailing condition
    clause: Ch 3 App 2 [1.2.1]
    applies: (known(condition_kind) or known(list_deg)) and not is_lightship
    actual: abs(list_deg)
    at_most: 1
    unit: deg
  stability.curve_side:
    title: The curve is drawn for the side to which the ship lists
    clause: Ch 3 Sec 2 [2.1.1]
    force: screen
    applies: count(gz_curves, where=heel_deg == 0 and gz_m > 0.005) > 0
    holds: refer("The upright lever is positive, so this is the stronger side of a listed ship. Give the curve for the other side")
---
subject: loading_conditions
applies: not timber_criteria
checks:
  stability.area_0_30:
    title: Area under the GZ curve up to 30 degrees
    clause: Ch 3 Sec 2 [2.1.2]
    actual: area_0_30_m_rad
    at_least: least_area_0_30_m_rad
    unit: m rad
    refer_if: >-
      area_0_30_m_rad < least_area_0_30_m_rad and (is_lightship
      or gz_area(heels_deg, levers_m, 0, min(30, curve_end_deg), gz_widest_step_deg, "most") >= least_area_0_30_m_rad)
    refer_because: Short of the limit, but in the lightship condition or by less than the spacing of the points can settle
  stability.area_0_40:
    title: Area under the GZ curve up to 40 degrees or the flooding angle
    clause: Ch 3 Sec 2 [2.1.2]
    actual: area_0_40_m_rad if known(flooding_angle_deg) or area_0_40_m_rad < least_area_0_40_m_rad else missing("flooding_angle_deg")
    at_least: least_area_0_40_m_rad
    unit: m rad
    show: [area_0_40_m_rad]
    refer_if: >-
      area_0_40_m_rad < least_area_0_40_m_rad and (is_lightship
      or gz_area(heels_deg, levers_m, 0, min(40, curve_end_deg), gz_widest_step_deg, "most") >= least_area_0_40_m_rad)
    refer_because: Short of the limit, but in the lightship condition or by less than the spacing of the points can settle
  stability.area_30_40:
    title: Area under the GZ curve from 30 degrees to 40 degrees or the flooding angle
    clause: Ch 3 Sec 2 [2.1.2]
    actual: area_30_40_m_rad if known(flooding_angle_deg) or area_30_40_m_rad < least_area_30_40_m_rad else missing("flooding_angle_deg")
    at_least: least_area_30_40_m_rad
    unit: m rad
    show: [area_30_40_m_rad]
    refer_if: >-
      area_30_40_m_rad < least_area_30_40_m_rad and (is_lightship
      or gz_area(heels_deg, levers_m, 30, min(40, curve_end_deg), gz_widest_step_deg, "most") >= least_area_30_40_m_rad)
    refer_because: Short of the limit, but in the lightship condition or by less than the spacing of the points can settle
  stability.lever_beyond_30:
    title: Greatest righting lever at 30 degrees or more
    clause: Ch 3 Sec 2 [2.1.3]
    actual: lever_beyond_30_m
    at_least: least_lever_beyond_30_m
    unit: m
    refer_if: >-
      lever_beyond_30_m < least_lever_beyond_30_m and (is_lightship
      or gz_greatest(heels_deg, levers_m, 30, curve_end_deg, gz_widest_step_deg, least_lever_beyond_30_m, "most") >= least_lever_beyond_30_m)
    refer_because: Short of the limit, but in the lightship condition or by less than the spacing of the points can settle
  stability.peak_angle:
    title: Heel at the first maximum of the GZ curve
    clause: Ch 3 Sec 2 [2.1.4]
    actual: peak_angle_deg
    at_least: least_peak_angle_deg
    unit: deg
    refer_if: >-
      peak_earliest_deg < least_peak_angle_deg
      and (peak_latest_deg > least_peak_angle_deg or is_lightship or early_peak_may_be_accepted)
    refer_because: The maximum may lie below 25 degrees. Closer points, or the society, must settle it
    notes:
      - when: peak_earliest_deg < least_peak_angle_deg < peak_latest_deg
        text: The points on either side of the highest one lie on either side of 25 degrees.
      - when: peak_angle_deg < least_peak_angle_deg and early_peak_may_be_accepted
        text: The area up to the maximum is large enough for the society to accept it, if the flag agrees.
      - when: least_peak_angle_deg <= peak_angle_deg <= 30
        text: The book prefers a maximum beyond 30 degrees.
  stability.initial_gm:
    title: Initial metacentric height
    clause: Ch 3 Sec 2 [2.1.5]
    actual: gm_m
    at_least: least_initial_gm_m
    unit: m
    refer_if: is_lightship and gm_m < least_initial_gm_m
    refer_because: The society may accept a shortfall in the lightship condition
