subject: hull_sections
clause: Ch 6 Sec 3 [3.3.1]
constants:
  ultimate_still_water_factor: {value: 1.00, clause: Ch 6 Sec 3 Tab 1}
  ultimate_wave_factor: {value: 1.10, clause: Ch 6 Sec 3 Tab 1}
  ultimate_material_factor: {value: 1.02, clause: Ch 6 Sec 3 Tab 1}
  ultimate_resistance_factor: {value: 1.03, clause: Ch 6 Sec 3 Tab 1}
functions:
  longitudinal_of:
    title: A longitudinal that has lost some thickness from its web and its flange
    of: [web_loss, flange_loss]
    formula: >-
      describe_longitudinal(foot_y_m, foot_z_m, web_rise, profile_web_height_mm, thinned(web_thickness_mm, web_loss),
      flange_width_after(web_loss), flange_after(flange_loss), profile == "tee", web_sine, yield_mpa, rule_span_m, longitudinal_count)
  bare_strake_of:
    of: [loss]
    formula: >-
      describe_strake(start_y_m, start_z_m, end_y_m, end_z_m, curve_radius_m, thinned(gross_thickness_mm, loss),
      yield_mpa, young_mpa, framing == "transverse", panel_spacing_m, panel_span_m, plate_count)
  strakes_of:
    of: [strake, stiffener]
    formula: >-
      series(section_plates, with_longitudinals(strake, series(section_longitudinals, stiffener))
      if count(section_longitudinals) > 0 else strake)
  factored_capacity:
    of: [moment]
    formula: moment / (ultimate_resistance_factor * ultimate_material_factor)
    notes:
      - Plating within half a spacing of a plate crossing is a hard corner (20 thicknesses where it has no longitudinals). A longitudinal and its plating take the lesser yield stress of the two.
      - The column inertia is printed with plating of the effective width, where related rules use s / beta. That narrower, stricter width is taken.
  between_readings:
    of: [demand, strict, lenient]
    formula: outside_hull_girder_rules or factored_capacity(strict) < demand <= factored_capacity(lenient)
quantities:
  corrosion_share:
    title: Share eta of the corrosion additions taken off
    clause: Ch 4 Sec 2 [2.1.7]
    formula: 1 if net_section_stands else (1 - net_modulus_share) / (1 - net_to_gross_modulus)
    notes: [{when: not net_section_stands, text: Eta is interpolated linearly between the gross and the net modulus.}]
  net_strakes:
    clause: Ch 6 Sec 3 [3.2.2]
    formula: strakes_of(net_strake, net_longitudinal)
  ultimate_hogging_knm: {clause: Ch 6 App 1, formula: 'collapse_moment(net_strakes, True, True)'}
  ultimate_sagging_knm: {clause: Ch 6 App 1, formula: 'collapse_moment(net_strakes, False, True)'}
  ultimate_hogging_lenient_knm: {clause: Ch 6 App 1, formula: 'collapse_moment(net_strakes, True, False)'}
  ultimate_sagging_lenient_knm: {clause: Ch 6 App 1, formula: 'collapse_moment(net_strakes, False, False)'}
  sea_hogging_demand_knm:
    clause: Ch 6 Sec 3 [3.1.1]
    formula: ultimate_still_water_factor * still_water_hogging_knm + ultimate_wave_factor * section_wave_hogging_knm
  sea_sagging_demand_knm:
    clause: Ch 6 Sec 3 [3.1.1]
    formula: -(ultimate_still_water_factor * section_still_sagging_knm + ultimate_wave_factor * section_wave_sagging_knm)
  harbour_hogging_demand_knm:
    clause: Ch 6 Sec 3 [3.1.2]
    formula: ultimate_still_water_factor * permissible_harbour_moment_knm + 0.1 * ultimate_wave_factor * section_wave_hogging_knm
  harbour_sagging_demand_knm:
    clause: Ch 6 Sec 3 [3.1.2]
    formula: ultimate_still_water_factor * permissible_harbour_moment_knm - 0.1 * ultimate_wave_factor * section_wave_sagging_knm
checks:
  hull_girder.ultimate_hogging:
    title: Ultimate hogging moment at sea
    actual: factored_capacity(ultimate_hogging_knm)
    at_least: sea_hogging_demand_knm
    unit: kN m
    refer_if: between_readings(sea_hogging_demand_knm, ultimate_hogging_knm, ultimate_hogging_lenient_knm)
    refer_because: The ship is outside the wave load formulas, or passes only with the wider effective plating, in the column inertia or in stocky transverse panels
    cited_as: [{when: rule_length_m < 170, force: screen}]
    notes: [{when: rule_length_m < 170, text: 'The book asks for this check from 170 m; below that it is our screen.'}]
  hull_girder.ultimate_sagging:
    title: Ultimate sagging moment at sea
    actual: factored_capacity(ultimate_sagging_knm)
    at_least: sea_sagging_demand_knm
    unit: kN m
    refer_if: between_readings(sea_sagging_demand_knm, ultimate_sagging_knm, ultimate_sagging_lenient_knm)
    refer_because: The ship is outside the wave load formulas, or passes only with the wider effective plating, in the column inertia or in stocky transverse panels
    cited_as: [{when: rule_length_m < 170, force: screen}]
    notes: [{when: rule_length_m < 170, text: 'The book asks for this check from 170 m; below that it is our screen.'}]
  hull_girder.ultimate_harbour_hogging:
    title: Ultimate hogging moment in harbour
    actual: factored_capacity(ultimate_hogging_knm)
    at_least: harbour_hogging_demand_knm
    unit: kN m
    refer_if: between_readings(harbour_hogging_demand_knm, ultimate_hogging_knm, ultimate_hogging_lenient_knm)
    refer_because: The ship is outside the wave load formulas, or passes only with the wider effective plating, in the column inertia or in stocky transverse panels
    cited_as: [{when: rule_length_m < 170, force: screen}]
    notes: [{when: rule_length_m < 170, text: 'The book asks for this check from 170 m; below that it is our screen.'}]
  hull_girder.ultimate_harbour_sagging:
    title: Ultimate sagging moment in harbour
    actual: factored_capacity(ultimate_sagging_knm)
    at_least: harbour_sagging_demand_knm
    unit: kN m
    refer_if: between_readings(harbour_sagging_demand_knm, ultimate_sagging_knm, ultimate_sagging_lenient_knm)
    refer_because: The ship is outside the wave load formulas, or passes only with the wider effective plating, in the column inertia or in stocky transverse panels
    cited_as: [{when: rule_length_m < 170, force: screen}]
    notes: [{when: rule_length_m < 170, text: 'The book asks for this check from 170 m; below that it is our screen.'}]
---
subject: section_plates
quantities:
  net_strake: {clause: 'Ch 4 Sec 2 [2.1.7]', formula: bare_strake_of(corrosion_share * corrosion_addition_mm)}
---
subject: section_longitudinals
quantities:
  net_longitudinal:
    clause: Ch 4 Sec 2 [2.1.7]
    formula: longitudinal_of(corrosion_share * corrosion_addition_mm, corrosion_share * corrosion_addition_mm)
