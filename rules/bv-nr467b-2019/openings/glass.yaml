subject: ship_windows
clause: Ch 8 Sec 10 [3.3.4]
tables:
  glazing_table:
    title: Guide strength and safety factor. Plain glass is left to the society
    csv: |
      material,strength_mpa,safety_factor
      toughened,160,4.0
      pmma,100,3.5
      polycarbonate,90,3.5
    by: [{key: material}]
  pane_aspect_table:
    clause: Ch 8 Sec 10 Tab 1
    csv: |
      aspect,beta
      1.0,0.284
      1.5,0.475
      2.0,0.608
      2.5,0.684
      3.0,0.716
      3.5,0.734
      4.0,0.750
    by: [{interpolate: aspect, clamp: true}]
functions:
  solid_pane_thickness:
    of: [strength, safety_factor]
    formula: >-
      (17.4 if pane_shape == "round" else 31.6 * sqrt(pane_aspect_factor)) * pane_span_mm / 1000
      * sqrt(pane_design_kpa * safety_factor / strength)
quantities:
  pane_span_mm: pane_width_mm if pane_shape == "round" or two_edge_support else pane_short_side_mm
  pane_aspect_factor: 1.0 if two_edge_support else pane_aspect_table.beta(max(pane_width_mm, pane_height_mm) / pane_short_side_mm)
  flooded_pane_kpa:
    clause: Ch 8 Sec 10 [3.3.2]
    formula: >-
      sea_density_t_m3 * gravity_m_s2 * (damage_depth_m + 0.6 * exp(-2 * pi * damage_depth_m / rule_length_m)
      * upright_relative_motion(window_x_m / rule_length_m, full_load_midship_motion_m))
  pane_design_kpa:
    clause: Ch 8 Sec 10 [3.3.2]
    formula: >-
      max(pane_wall_kpa, flooded_pane_kpa) if immersed_when_damaged and damage_depth_m > 0 else pane_wall_kpa
  pane_wall_kpa:
    clause: Ch 8 Sec 10 [3.3.2], Sec 4 [2]
    formula: >-
      first(max(pressure_on_linked_wall(local_members.sea_on_pane_kpa, draught_m + window_sill_m), first(wall_design_kpa, 0)), supplied_pane_kpa)
      if known(in_house_wall) or known(in_shell_plate) else supplied_pane_kpa
  supplied_pane_kpa: wall_design_kpa if wall_design_kpa > 0 else refer("A wall has a design pressure above zero")
  pane_strength_mpa:
    formula: first(glass_strength_mpa, glazing_table.strength_mpa(glass_material))
    notes: [{when: not known(glass_strength_mpa), text: The strength of the glass is the book's guide value.}]
  required_pane_mm: solid_pane_thickness(pane_strength_mpa, glazing_table.safety_factor(glass_material))
  plies_stiffness_n_mm: sum(window_plies, ply_modulus_mpa * ply_thickness_mm ** 3)
---
subject: ship_windows
clause: Ch 8 Sec 10 [3.3.7]
quantities:
  bonded_plies_mm:
    title: Solid thickness equal to plies that act together
    formula: >-
      bonded_plies_thickness(series(window_plies, window_ply), series(window_plies, ply_thickness_mm),
      interlayer_mm, interlayer_shear_mpa, glass_modulus_mpa, pane_span_mm)
    notes:
      - Our copy has t1 where the interlayer's thickness must be meant, in hs and in the shear transfer coefficient.
      - The span is printed in metres. It is taken in millimetres, without which that coefficient is not a pure number.
      - {when: count(window_plies) > 2, text: Each step takes the last one's equivalent thickness for strength as its outer ply.}
  is_bonded: is_laminated and interlayer_shear_mpa > 0
  pane_thickness_mm:
    clause: Ch 8 Sec 10 [3.3.5] to [3.3.7]
    formula: >-
      glass_thickness_mm if not is_laminated
      else max(bonded_plies_mm, loose_plies_mm) if is_bonded else loose_plies_mm
checks:
  window.glass_thickness:
    title: Thickness of the glass
    clause: Ch 8 Sec 10 [3.3.4] to [3.3.7], [3.3.9]
    applies: glass_material != "mixed" or not is_laminated
    actual: pane_thickness_mm
    at_least: missing("window_plies") if glass_material == "mixed" else required_pane_mm
    unit: mm
    refer_if: is_bonded and loose_plies_mm < required_pane_mm <= pane_thickness_mm
    refer_because: The pane needs its bond, which counts for next to nothing with the span in metres as printed
---
subject: window_plies
checks:
  window.mixed_ply:
    title: Equivalent thickness for one ply of a mixed laminate
    clause: Ch 8 Sec 10 [3.3.8]
    applies: glass_material == "mixed"
    actual: sqrt(plies_stiffness_n_mm / (ply_modulus_mpa * ply_thickness_mm))
    at_least: solid_pane_thickness(glazing_table.strength_mpa(ply_material), glazing_table.safety_factor(ply_material))
    unit: mm
    notes:
      - Our copy lacks the ply's own modulus below the line, without which the result is not a thickness.
      - Every ply is judged, at the book's guide strength for its material.
