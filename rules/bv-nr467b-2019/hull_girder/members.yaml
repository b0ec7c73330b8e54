# Geometry and net thickness of each plate and longitudinal. Members are thin walls on their lines.
clause: Ch 4 Sec 2 [2.1]
functions:
  thinned:
    title: What is left after a loss. A member that has gone keeps a foil, so that it can still be divided by
    of: [thickness, loss]
    formula: max(thickness - loss, 0.01)
  above_deck_factor:
    title: Factor on the lever of a point of a trunk, coaming or stiffener above the deck
    clause: Ch 6 Sec 1 [2.3.2]
    of: [y]
    formula: 0.9 + 0.2 * abs(y) / breadth_m
---
subject: section_plates
clause: Ch 6 Sec 1 [2.1]
quantities:
  run_y_m: end_y_m - start_y_m
  run_z_m: end_z_m - start_z_m
  chord_m: sqrt(run_y_m ** 2 + run_z_m ** 2)
  middle_y_m: (start_y_m + end_y_m) / 2
  half_arc_rad: asin(min(chord_m / (2 * curve_radius_m), 1)) if curve_radius_m > 0 else 0
  strake_width_m: 2 * half_arc_rad * curve_radius_m if curve_radius_m > 0 else chord_m
  bulge_m:
    title: From the chord to the centroid, positive to the left of the run
    formula: >-
      curve_radius_m * (sin(half_arc_rad) / half_arc_rad - cos(half_arc_rad))
      * (1 if (run_y_m if run_z_m * middle_y_m == 0 else -run_z_m * middle_y_m) > 0 else -1) if curve_radius_m > 0 else 0
  spread_along_m2:
    title: Radius of gyration squared, along the chord
    formula: curve_radius_m ** 2 * (0.5 - sin(2 * half_arc_rad) / (4 * half_arc_rad)) if curve_radius_m > 0 else chord_m ** 2 / 12
  spread_across_m2: curve_radius_m ** 2 * (1 - (sin(half_arc_rad) / half_arc_rad) ** 2) - spread_along_m2 if curve_radius_m > 0 else 0
  plate_y_m: middle_y_m - bulge_m * run_z_m / chord_m
  plate_z_m: (start_z_m + end_z_m) / 2 + bulge_m * run_y_m / chord_m
  plate_yy_m2: plate_y_m ** 2 + (spread_along_m2 * run_y_m ** 2 + spread_across_m2 * run_z_m ** 2) / chord_m ** 2
  plate_zz_m2: plate_z_m ** 2 + (spread_along_m2 * run_z_m ** 2 + spread_across_m2 * run_y_m ** 2) / chord_m ** 2
  lowest_z_m: min(start_z_m, end_z_m)
  highest_z_m: max(start_z_m, end_z_m)
  outermost_y_m: max(abs(start_y_m), abs(end_y_m))
  hatch_girder_share:
    clause: Ch 6 Sec 1 [2.1.4]
    formula: >-
      1 if not unsupported_hatch_girder
      else min(0.6 * sqrt(hatch_girder_spacing_ratio + 0.15), 1) if hatch_girder_slenderness <= 60 else 0
  plate_count:
    title: How many times the strake counts, after mirroring and openings
    clause: Ch 6 Sec 1 [2.1.4], [2.1.7]
    formula: >-
      (2 if one_side_given and outermost_y_m > centreline_band_m else 1) * hatch_girder_share
      * max(1 - deducted_breadth_m / strake_width_m, 0)
  young_mpa: {clause: Ch 6 Symbols, formula: young_modulus_table.young_mpa(material)}
  stiffness_ratio: {clause: 'Ch 6 Sec 1 [2.1.6]', formula: young_mpa / steel_young_mpa}
  steel_width_m: plate_count * stiffness_ratio * strake_width_m
  material_factor: {clause: 'Ch 4 Sec 1 [2.3]', formula: 'hull_material_factor(material, yield_mpa)'}
  stands_above_deck:
    title: Coaming or trunk, as against the deck's own camber and the top of the sheer strake
    clause: Ch 6 Sec 1 [2.3.2]
    formula: highest_z_m > strength_deck_z_m + (breadth_m / 25 if structure in ("deck_plating", "sheer_strake") else 0)
  corrosion_kind:
    clause: Ch 4 Sec 2 Tab 2
    formula: '"other_plating" if structure == "hatch_coaming" else corrosion_member_table.kind(structure)'
  two_sides_addition_mm:
    clause: Ch 4 Sec 2 [3.1]
    formula: >-
      (0 if material == "clad_steel" else side_corrosion_table.addition_mm(space, corrosion_kind, zone))
      + side_corrosion_table.addition_mm(other_space, corrosion_kind, zone)
  rule_addition_mm:
    clause: Ch 4 Sec 2 [3.1]
    formula: >-
      0 if material in ("stainless_steel", "aluminium")
      else two_sided_addition(two_sides_addition_mm, gross_thickness_mm)
  corrosion_addition_mm: {clause: 'Ch 4 Sec 2 [2.2.1], [3.1]', formula: 'max(rule_addition_mm, first(design_addition_mm, 0))'}
  net_thickness_mm: {clause: 'Ch 4 Sec 2 [2.1.2]', formula: 'thinned(gross_thickness_mm, corrosion_addition_mm)'}
---
subject: section_longitudinals
clause: Ch 6 Sec 1 [2.1]
quantities:
  web_reach: cos(radians(web_direction_deg))
  web_rise: sin(radians(web_direction_deg))
  web_length_m: profile_web_height_mm / 1000
  web_y_m: foot_y_m + web_reach * web_length_m / 2
  web_z_m: foot_z_m + web_rise * web_length_m / 2
  web_yy_m2: web_y_m ** 2 + (web_reach * web_length_m) ** 2 / 12
  web_zz_m2: web_z_m ** 2 + (web_rise * web_length_m) ** 2 / 12
  flange_y_m: foot_y_m + web_reach * (web_length_m + profile_flange_mm / 2000)
  flange_z_m: foot_z_m + web_rise * (web_length_m + profile_flange_mm / 2000)
  tip_z_m: foot_z_m + web_rise * (web_length_m + profile_flange_mm / 1000)
  lowest_z_m: min(foot_z_m, tip_z_m)
  highest_z_m: max(foot_z_m, tip_z_m)
  gross_web_mm2: profile_web_height_mm * web_thickness_mm
  gross_flange_mm2: profile_flange_width_mm * profile_flange_mm
  off_plate_m:
    title: How far the foot lies from its strake, beyond the strake's own curve
    formula: >-
      max(abs((foot_z_m - section_plates.start_z_m) * section_plates.run_y_m - (foot_y_m - section_plates.start_y_m) * section_plates.run_z_m)
      / section_plates.chord_m - section_plates.curve_radius_m * (1 - cos(section_plates.half_arc_rad)),
      sqrt((foot_y_m - section_plates.middle_y_m) ** 2 + (foot_z_m - (section_plates.start_z_m + section_plates.end_z_m) / 2) ** 2)
      - section_plates.chord_m / 2)
  longitudinal_count:
    title: How many times the longitudinal counts, after mirroring
    formula: >-
      refer("A longitudinal's foot is not on the plate named for it") if off_plate_m > 0.1
      else (2 if one_side_given and abs(foot_y_m) > centreline_band_m else 1) * section_plates.hatch_girder_share
  steel_count: longitudinal_count * section_plates.stiffness_ratio
  material_factor: {clause: 'Ch 4 Sec 1 [2.3]', formula: 'hull_material_factor(section_plates.material, yield_mpa)'}
  stands_above_deck:
    clause: Ch 6 Sec 1 [2.3.2]
    formula: highest_z_m > strength_deck_z_m and (tip_z_m > foot_z_m or section_plates.stands_above_deck)
  rule_addition_mm:
    clause: Ch 4 Sec 2 [3.1]
    formula: >-
      0 if section_plates.material in ("stainless_steel", "aluminium")
      else 2 * side_corrosion_table.addition_mm(space, "framing", zone)
  corrosion_addition_mm: {clause: 'Ch 4 Sec 2 [2.2.1], [3.1]', formula: 'max(rule_addition_mm, first(design_addition_mm, 0))'}
