# What plates, stiffeners and girders have in common: place, material and net scantlings.
checks:
  scantlings.recorded:
    title: Plates and stiffeners are on record
    clause: Ch 7
    applies: in_part_b_scope and not csr and count(local_members) == 0
    holds: missing("local_members")
---
subject: local_members
clause: Ch 7 Symbols
tables:
  plating_role_table:
    title: How each kind of plating lies
    clause: Ch 4 Sec 2 Tab 2, Ch 5 Sec 5, Sec 6
    file: roles.csv
    by: [{key: role, choices_of: local_members.plating_role}]
functions:
  rule_yield: {title: Ry, of: [metal, yield_stress_mpa], formula: '235 / hull_material_factor(metal, yield_stress_mpa)'}
  load_slope:
    title: Unevenness of the pressure along a vertical span
    clause: Ch 7 Sec 2 [3.4.3]
    of: [lower, upper]
    formula: abs(lower - upper) / max(lower + upper, 0.001)
quantities:
  under_local_rules: in_part_b_scope and not csr
  is_plate: local_kind == "plate"
  is_stiffener: local_kind == "stiffener"
  is_girder: local_kind == "girder"
  in_peak: ship_part in ("fore_peak", "aft_peak")
  local_amidships: {title: Within 0.4 L amidships, formula: 0.3 <= local_place <= 0.7}
  plating_place: plating_role_table.place(plating_role)
  plating_faces: plating_role_table.faces(plating_role)
  on_shell: plating_place == "shell"
  on_cover: plating_place == "cover"
  on_weather_deck: >-
    plating_place == "deck" and (plating_role in ("cross_deck", "end_deck") or space in ("air", "sea") or other_space in ("air", "sea"))
  is_tight: plating_place in ("shell", "inside", "deck")
  spans_upward: framing == "vertical" or framing == "transverse" and plating_faces == "sideways"
  stands_upright: spans_upward and not is_plate
  half_rise_m: span_m / 2 * sin(radians(slope_deg))
  foot_z_m: max(local_z_m - half_rise_m, 0)
  head_z_m: local_z_m + half_rise_m
  panel_girth_m: {title: Side of a panel that lies across the ship, formula: spacing_m if framing == "longitudinal" else span_m}
  reach_z_m:
    title: Highest point of the member
    formula: >-
      local_z_m + (span_m if spans_upward else spacing_m) * sin(radians(slope_deg)) if is_plate
      else head_z_m if stands_upright else local_z_m
  material_factor: {clause: 'Ch 4 Sec 1 [2.3]', formula: 'hull_material_factor(material, yield_mpa)'}
  rule_yield_mpa: 235 / material_factor
  young_mpa: young_modulus_table.young_mpa(material)
  corrosion_kind: {clause: Ch 4 Sec 2 Tab 2, formula: plating_role_table.corrosion_kind(plating_role)}
  two_sides_addition_mm:
    clause: Ch 4 Sec 2 [3.1]
    formula: >-
      (0 if material == "clad_steel" and is_load_space(space) and not is_load_space(other_space)
      else side_corrosion_table.addition_mm(space, corrosion_kind, zone))
      + side_corrosion_table.addition_mm(other_space, corrosion_kind, zone)
  plate_addition_mm:
    clause: Ch 4 Sec 2 [3.1]
    formula: >-
      cover_addition_mm if on_cover else 0 if material in ("stainless_steel", "aluminium")
      else two_sided_addition(two_sides_addition_mm, gross_thickness_mm)
  web_addition_mm:
    clause: Ch 4 Sec 2 [3.1]
    formula: >-
      cover_addition_mm if on_cover else 0 if material in ("stainless_steel", "aluminium")
      else 2 * side_corrosion_table.addition_mm(space, "framing", zone)
  net_thickness_mm: {clause: 'Ch 4 Sec 2 [2.1.2]', formula: 'thinned(gross_thickness_mm, plate_addition_mm)'}

  # A bulb is taken as its equivalent angle throughout.
  profile_web_height_mm: equivalent_web_height()
  profile_flange_width_mm: equivalent_flange_width()
  profile_flange_mm: equivalent_flange()
  net_web_mm: {clause: 'Ch 4 Sec 2 [2.1.3]', formula: 'thinned(web_thickness_mm, web_addition_mm)'}
  net_flange_mm: flange_after(web_addition_mm)
  net_flange_width_mm: flange_width_after(web_addition_mm)
  net_flange_mm2: net_flange_width_mm * net_flange_mm
  net_web_mm2: profile_web_height_mm * net_web_mm
  attached_width_m: spacing_m
  attached_net_mm2: 1000 * attached_width_m * net_thickness_mm
  web_sine: sin(radians(web_angle_deg))
  built_section_formulas_hold: short_formulas_hold(net_thickness_mm)
  exact_axis_mm: profile_axis(attached_net_mm2, net_thickness_mm)
  exact_inertia_cm4: profile_inertia(attached_net_mm2, net_thickness_mm, exact_axis_mm)
  net_modulus_cm3:
    clause: Ch 4 Sec 3 [3.4.1]
    formula: >-
      girder_modulus_cm3 if is_girder
      else corrugation_modulus(net_thickness_mm, corrugation_flange_mm, corrugation_slope_mm, corrugation_depth_mm, corrugation_web_continuous)
      if profile == "corrugation" else square_modulus(net_thickness_mm) * web_sine
  net_shear_area_cm2:
    clause: Ch 4 Sec 3 [3.4.1]
    formula: >-
      girder_shear_area_cm2 if is_girder
      else net_thickness_mm * corrugation_depth_mm / 100 if profile == "corrugation" else net_web_mm2 / 100 * web_sine
    notes: [{when: is_stiffener and profile == "corrugation", text: The shear area of half a pitch is taken as its thickness times its depth.}]
  plastic_axis_mm: plastic_axis()
  flange_offset_mm: flange_offset()
  net_plastic_modulus_cm3: {clause: 'Ch 4 Sec 3 [3.4.3]', formula: plastic_modulus(net_thickness_mm)}
checks:
  scantlings.scope:
    title: The member falls under Part B
    clause: Ch 1 Sec 1 [1.1.1]
    applies: not under_local_rules
    holds: refer("The ship falls under NR600 or the Common Structural Rules")
  scantlings.wheels_recorded:
    title: The vehicles on a vehicle deck or hatch cover are on record
    clause: Ch 5 Sec 6 [6.1]
    applies: under_local_rules and plating_role in ("vehicle_deck", "hatch_cover") and not has_wheels
    holds: missing("member_wheels")
