# Part B is a newbuilding book. These screens put the surveyed thicknesses into its formulas.
clause: Ch 6 Sec 1 [2.1]
constants:
  survey_window_years: {value: 1.25, title: Readings this much older than a section's latest belong to an earlier survey}
  gauged_modulus_share: {value: 0.9, clause: 'Ch 4 Sec 2 [2.1.6]', title: Share of the newbuilding modulus to be kept in service}
functions:
  survey_year: {of: [day], formula: '2000 + years_between(date("2000-01-01"), day)'}
  mean_reading: {of: [wanted], formula: 'sum(gaugings, gauged_mm, where=wanted) / count(gaugings, where=wanted)'}
  same_as_built: {of: [thickness], formula: not known(as_built_mm) or abs(as_built_mm - thickness) <= 0.5}
  assumed_loss:
    title: Loss of a member that was not gauged at the latest survey
    of: [thickness]
    formula: >-
      max(corrosion_addition_mm, worst_wastage_pct / 100 * thickness,
      thickness - least(gaugings, gauged_mm, where=not on_flange) if count(gaugings, where=not on_flange) > 0 else 0)
    notes:
      - when: not is_gauged
        text: >-
          A member not gauged at the latest survey is taken to have lost the greatest of its corrosion addition,
          the share lost by the worst gauged member, and what its own earlier readings show.
quantities:
  section_readings: count(gaugings, where=known(section_member))
  linked_section_readings: >-
    (sum(section_plates, count(gaugings, where=same_as_built(section_plates.gross_thickness_mm))) if count(section_plates) > 0 else 0)
    + (sum(section_longitudinals, count(gaugings, where=on_flange or same_as_built(section_longitudinals.web_thickness_mm)))
    if count(section_longitudinals) > 0 else 0)
checks:
  hull_girder.gaugings_linked:
    title: Readings that name a section member find exactly one, of their as-built thickness
    force: screen
    applies: section_readings > 0
    holds: >-
      True if section_readings == linked_section_readings
      else refer("A reading's transverse_section and section_member match no member, two members, or one of another as-built thickness")
---
subject: gaugings
quantities:
  is_latest_section_reading: survey_year(survey_date) >= hull_sections.latest_survey_year - survey_window_years
  is_latest_web_reading: is_latest_section_reading and not on_flange
  is_latest_flange_reading: is_latest_section_reading and on_flange
---
subject: section_plates
quantities:
  is_gauged: count(gaugings, where=is_latest_section_reading) > 0
  measured_loss_mm: max(gross_thickness_mm - mean_reading(is_latest_section_reading), 0)
  wastage_pct: {title: 'Measured loss, unknown where not gauged', formula: 100 * measured_loss_mm / gross_thickness_mm}
  gauged_loss_mm: measured_loss_mm if is_gauged else assumed_loss(gross_thickness_mm)
  gauged_thickness_mm: {title: 'Thickness in service, measured or assumed', formula: 'thinned(gross_thickness_mm, gauged_loss_mm)'}
  gauged_utilisation: utilisation * gauged_stress_ratio()
  gauged_strake: bare_strake_of(gauged_loss_mm)
---
subject: section_longitudinals
quantities:
  is_gauged: count(gaugings, where=is_latest_web_reading) > 0
  measured_loss_mm: max(web_thickness_mm - mean_reading(is_latest_web_reading), 0)
  wastage_pct: {title: 'Measured loss of the web, unknown where not gauged', formula: 100 * measured_loss_mm / web_thickness_mm}
  gauged_loss_mm: measured_loss_mm if is_gauged else assumed_loss(web_thickness_mm)
  gauged_flange_loss_mm: >-
    max(profile_flange_mm - mean_reading(is_latest_flange_reading), 0)
    if profile in ("angle", "tee") and count(gaugings, where=is_latest_flange_reading) > 0 else gauged_loss_mm
  gauged_web_mm: {title: 'Web thickness in service, measured or assumed', formula: 'thinned(web_thickness_mm, gauged_loss_mm)'}
  gauged_web_mm2: profile_web_height_mm * gauged_web_mm
  gauged_flange_mm2: flange_width_after(gauged_loss_mm) * flange_after(gauged_flange_loss_mm)
  gauged_utilisation: utilisation * gauged_stress_ratio()
  gauged_longitudinal: longitudinal_of(gauged_loss_mm, gauged_flange_loss_mm)
---
subject: hull_sections
force: screen
applies: section_is_gauged
clause: Ch 6 Sec 1 [2.3.2]
functions:
  gauged_stress_ratio:
    title: A member's bending stress as gauged over that as built
    of: []
    formula: >-
      max(highest_z_m - gauged_neutral_axis_m, gauged_neutral_axis_m - lowest_z_m) / member_lever(highest_z_m)
      * gross_inertia_m4 / gauged_inertia_m4
quantities:
  section_is_gauged: count(gaugings, where=known(section_member)) > 0
  latest_survey_year: greatest(gaugings, survey_year(survey_date), where=known(section_member))
  worst_wastage_pct: >-
    max(greatest(section_plates, wastage_pct if is_gauged else 0),
    greatest(section_longitudinals, wastage_pct if is_gauged else 0) if has_longitudinals else 0)
    if section_is_gauged else missing("gaugings")
  share_gauged_pct:
    title: Share of the sectional area gauged at the latest survey
    formula: >-
      100 * section_sum(gross_thickness_mm if is_gauged else 0, gross_web_mm2 + gross_flange_mm2 if is_gauged else 0) / gross_area_m2
  gauged_area_m2: section_area(gauged_thickness_mm, gauged_web_mm2, gauged_flange_mm2)
  gauged_neutral_axis_m: section_neutral_axis(gauged_thickness_mm, gauged_web_mm2, gauged_flange_mm2, gauged_area_m2)
  gauged_inertia_m4: section_inertia(gauged_thickness_mm, gauged_web_mm2, gauged_flange_mm2, gauged_area_m2, gauged_neutral_axis_m)
  gauged_modulus_deck_m3: gauged_inertia_m4 / deck_lever(gauged_neutral_axis_m)
  gauged_modulus_bottom_m3: gauged_inertia_m4 / gauged_neutral_axis_m
  newbuilding_mild_modulus_m3:
    title: The greater of ZR and, amidships, the least modulus, for k = 1
    clause: Ch 6 Sec 2 [4.2], [4.3]
    formula: max(mild_steel_modulus_m3, mild_steel_least_modulus_m3 * small_openings_relief if bound_by_least_modulus else 0)
    notes: ['Part B sets no limit in service. Our screen fails below 90 % of the modulus required when new, and asks for monitoring below 90 % of that built.']
  gauged_strakes: strakes_of(gauged_strake, gauged_longitudinal)
  # A section that is not whole has no inertia, and so gets no capacity either.
  gauged_ultimate_hogging_knm:
    clause: Ch 6 App 1
    formula: collapse_moment(gauged_strakes, True, True) if known(gauged_inertia_m4) else gauged_inertia_m4
  gauged_ultimate_sagging_knm:
    clause: Ch 6 App 1
    formula: collapse_moment(gauged_strakes, False, True) if known(gauged_inertia_m4) else gauged_inertia_m4
checks:
  hull_girder.gauged_modulus_deck:
    title: Section modulus at deck as gauged
    clause: Ch 6 Sec 2 [4.2], [4.3]
    actual: gauged_modulus_deck_m3
    at_least: gauged_modulus_share * newbuilding_mild_modulus_m3 * section_deck_factor
    unit: m3
    monitor_if: gauged_modulus_deck_m3 < gauged_modulus_share * gross_modulus_deck_m3
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [share_gauged_pct, gauged_area_m2, gross_area_m2]
  hull_girder.gauged_modulus_bottom:
    title: Section modulus at bottom as gauged
    clause: Ch 6 Sec 2 [4.2], [4.3]
    actual: gauged_modulus_bottom_m3
    at_least: gauged_modulus_share * newbuilding_mild_modulus_m3 * section_bottom_factor
    unit: m3
    monitor_if: gauged_modulus_bottom_m3 < gauged_modulus_share * gross_modulus_bottom_m3
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [share_gauged_pct, gauged_area_m2, gross_area_m2]
  hull_girder.gauged_ultimate_hogging:
    title: Ultimate hogging moment as gauged
    clause: Ch 6 Sec 3 [3.3.1]
    actual: factored_capacity(gauged_ultimate_hogging_knm)
    at_least: sea_hogging_demand_knm
    unit: kN m
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [share_gauged_pct]
  hull_girder.gauged_ultimate_sagging:
    title: Ultimate sagging moment as gauged
    clause: Ch 6 Sec 3 [3.3.1]
    actual: factored_capacity(gauged_ultimate_sagging_knm)
    at_least: sea_sagging_demand_knm
    unit: kN m
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [share_gauged_pct]
