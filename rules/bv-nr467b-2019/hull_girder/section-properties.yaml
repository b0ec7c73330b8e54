subject: hull_sections
clause: Ch 6 Sec 1 [2.4]
constants:
  centreline_band_m: {value: 0.02, title: Members this near the centreline are not mirrored}
  net_modulus_share: {value: 0.9, clause: 'Ch 4 Sec 2 [2.1.6], [2.1.7]', title: Share of the gross modulus below which the net section is not taken}
functions:
  # `plate` is a plate's thickness; `web` and `flange` are a longitudinal's areas in mm2.
  section_sum:
    of: [plate_term, longitudinal_term]
    formula: >-
      sum(section_plates, steel_width_m * plate_term) / 1000
      + (sum(section_longitudinals, steel_count * longitudinal_term) / 1000000 if has_longitudinals else 0)
  section_area: {of: [plate, web, flange], formula: 'section_sum(plate, web + flange)'}
  section_neutral_axis:
    of: [plate, web, flange, area]
    formula: section_sum(plate * plate_z_m, web * web_z_m + flange * flange_z_m) / area if section_is_whole else refer("The plates do not reach from the bottom to the strength deck")
  section_inertia:
    of: [plate, web, flange, area, axis]
    formula: section_sum(plate * plate_zz_m2, web * web_zz_m2 + flange * flange_z_m ** 2) - area * axis ** 2
  section_vertical_axis_inertia:
    of: [plate, web, flange, area]
    formula: >-
      section_sum(plate * plate_yy_m2, web * web_yy_m2 + flange * flange_y_m ** 2)
      - (0 if one_side_given else section_sum(plate * plate_y_m, web * web_y_m + flange * flange_y_m) ** 2 / area)
  deck_lever:
    title: Distance VD
    clause: Ch 6 Sec 1 [2.3.2]
    of: [axis]
    formula: >-
      max(strength_deck_z_m - axis,
      greatest(section_plates, max((start_z_m - axis) * above_deck_factor(start_y_m), (end_z_m - axis) * above_deck_factor(end_y_m))
      if stands_above_deck and plate_count > 0 else 0),
      greatest(section_longitudinals, (highest_z_m - axis) * above_deck_factor(flange_y_m) if stands_above_deck else 0) if has_longitudinals else 0)
quantities:
  has_plates: count(section_plates) > 0
  has_longitudinals: count(section_longitudinals) > 0
  one_side_given:
    title: All plates lie on one side, and are mirrored
    formula: >-
      least(section_plates, min(start_y_m, end_y_m)) >= -centreline_band_m
      or greatest(section_plates, max(start_y_m, end_y_m)) <= centreline_band_m
    notes: [{when: one_side_given, text: One side of the section is given and is mirrored.}]
  section_is_whole:
    formula: >-
      greatest(section_plates, highest_z_m) >= strength_deck_z_m - 0.1
      and least(section_plates, lowest_z_m) <= (0.1 if within_midship_region else strength_deck_z_m / 2)
  within_midship_region: {title: Within 0.4 L amidships, clause: 'Ch 6 Sec 2 [4.2]', formula: 0.3 <= section_place <= 0.7}

  gross_area_m2: section_area(gross_thickness_mm, gross_web_mm2, gross_flange_mm2)
  gross_neutral_axis_m: section_neutral_axis(gross_thickness_mm, gross_web_mm2, gross_flange_mm2, gross_area_m2)
  gross_inertia_m4: section_inertia(gross_thickness_mm, gross_web_mm2, gross_flange_mm2, gross_area_m2, gross_neutral_axis_m)
  gross_vertical_axis_inertia_m4: section_vertical_axis_inertia(gross_thickness_mm, gross_web_mm2, gross_flange_mm2, gross_area_m2)
  gross_deck_lever_m: {clause: 'Ch 6 Sec 1 [2.3.2]', formula: deck_lever(gross_neutral_axis_m)}
  gross_modulus_deck_m3: {clause: 'Ch 6 Sec 1 [2.3.2]', or_declared: true, formula: gross_inertia_m4 / gross_deck_lever_m}
  gross_modulus_bottom_m3: {clause: 'Ch 6 Sec 1 [2.3.2]', or_declared: true, formula: gross_inertia_m4 / gross_neutral_axis_m}
  gross_first_moment_m3:
    title: First moment S at the neutral axis, where it is greatest
    clause: Ch 6 Sec 1 [2.5]
    formula: >-
      section_sum(gross_thickness_mm * mean_lever_m,
      gross_web_mm2 * abs(web_z_m - gross_neutral_axis_m) + gross_flange_mm2 * abs(flange_z_m - gross_neutral_axis_m)) / 2
  section_deck_factor:
    title: Material factor k of the weakest strake of the strength deck
    clause: Ch 6 Sec 2 [4.1.2]
    or_declared: true
    formula: greatest(section_plates, material_factor, where=structure == "deck_plating")
  section_bottom_factor:
    title: Material factor k of the weakest strake of the bottom
    clause: Ch 6 Sec 2 [4.1.2]
    or_declared: true
    formula: greatest(section_plates, material_factor, where=structure == "bottom_plating")

  net_area_m2: section_area(net_thickness_mm, net_web_mm2, net_flange_mm2)
  net_neutral_axis_m: section_neutral_axis(net_thickness_mm, net_web_mm2, net_flange_mm2, net_area_m2)
  net_inertia_m4: section_inertia(net_thickness_mm, net_web_mm2, net_flange_mm2, net_area_m2, net_neutral_axis_m)
  net_vertical_axis_inertia_m4: section_vertical_axis_inertia(net_thickness_mm, net_web_mm2, net_flange_mm2, net_area_m2)
  net_modulus_deck_m3: {clause: 'Ch 6 Sec 1 [2.3.2]', formula: net_inertia_m4 / deck_lever(net_neutral_axis_m)}
  net_modulus_bottom_m3: {clause: 'Ch 6 Sec 1 [2.3.2]', formula: net_inertia_m4 / net_neutral_axis_m}
  net_to_gross_modulus:
    clause: Ch 4 Sec 2 [2.1.6], [2.1.7]
    formula: net_modulus_deck_m3 / gross_modulus_deck_m3 if gross_modulus_deck_m3 <= gross_modulus_bottom_m3 else net_modulus_bottom_m3 / gross_modulus_bottom_m3
    notes: ['The book does not say which modulus is compared with 0.9 of its gross value; the lesser of deck and bottom is taken, at each section.']

  # The section from which Ch 7 and Ch 8 take hull girder stresses.
  net_section_stands: {clause: 'Ch 4 Sec 2 [2.1.6]', formula: net_to_gross_modulus >= net_modulus_share}
  local_check_neutral_axis_m: {clause: 'Ch 4 Sec 2 [2.1.6]', formula: net_neutral_axis_m if net_section_stands else gross_neutral_axis_m}
  local_check_inertia_m4: {clause: 'Ch 4 Sec 2 [2.1.6]', formula: net_inertia_m4 if net_section_stands else net_modulus_share * gross_inertia_m4}
  local_check_vertical_axis_inertia_m4:
    clause: Ch 4 Sec 2 [2.1.6]
    formula: net_vertical_axis_inertia_m4 if net_section_stands else net_modulus_share * gross_vertical_axis_inertia_m4
---
subject: section_plates
quantities:
  mean_lever_m:
    title: Mean distance of the strake from the neutral axis
    clause: Ch 6 Sec 1 [2.5]
    formula: >-
      ((highest_z_m - gross_neutral_axis_m) ** 2 + (gross_neutral_axis_m - lowest_z_m) ** 2) / (2 * (highest_z_m - lowest_z_m))
      if lowest_z_m < gross_neutral_axis_m < highest_z_m else abs(plate_z_m - gross_neutral_axis_m)
