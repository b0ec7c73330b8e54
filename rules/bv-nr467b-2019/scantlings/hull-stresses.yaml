# Hull girder stresses that go with local loads. Tension is positive until `hull_stress` takes the size.
subject: local_members
clause: Ch 7 Sec 1 [3.2.6], Sec 2 [3.3.7]
constants:
  local_wave_moment_factor: {value: 1.15, clause: 'Ch 7 Sec 1 Tab 1, Sec 2 Tab 1, Sec 3 Tab 2', title: Partial safety factor on wave hull girder loads}
functions:
  stress_per_moment: {of: [z], formula: local_stiffness_ratio * (z - hull_sections.local_check_neutral_axis_m) / hull_sections.local_check_inertia_m4 / 1000}
  sideways_stress:
    of: [y]
    formula: load_case_wave_share * local_stiffness_ratio * hull_sections.section_wave_horizontal_knm * y / hull_sections.local_check_vertical_axis_inertia_m4 / 1000
  hogging_moment: {of: [waves], formula: hull_sections.still_water_hogging_knm + waves * load_case_wave_share * hull_sections.section_wave_hogging_knm}
  sagging_moment: {of: [waves], formula: hull_sections.section_still_sagging_knm + waves * load_case_wave_share * hull_sections.section_wave_sagging_knm}
  harbour_bending:
    title: The greatest harbour moment with a tenth of the wave's; `sense` is 1 in hogging and -1 in sagging
    clause: Ch 7 Sec 1 [5.2.2], Sec 2 [4.2.2]
    of: [sense, wave]
    formula: sense * abs(hull_sections.harbour_moment_knm) + 0.1 * local_wave_moment_factor * wave
  # `sense` is 1 for the tension, -1 for the compression and 0 for the greater.
  worst_of_sense: {of: [sense, hogging, sagging], formula: 'max(abs(hogging), abs(sagging)) if sense == 0 else max(sense * hogging, sense * sagging)'}
  vertical_stress:
    of: [sense, waves]
    formula: worst_of_sense(sense, still_hogging_mpa + waves * wave_hogging_mpa, still_sagging_mpa + waves * wave_sagging_mpa)
    notes:
      - when: carries_hull_stress
        text: Our copy has lost the bars for absolute values in the tables of hull girder stress. They are restored, so that each stress adds to the load.
  upright_stress: {title: Cases a and b, of: [sense, waves], formula: 'vertical_stress(sense, waves) if carries_hull_stress else 0'}
  inclined_stress:
    title: Cases c and d, both with the warping of c
    of: [sense, waves]
    formula: vertical_stress(sense, 0.4 * waves) + waves * (horizontal_mpa + local_warping_mpa) if carries_hull_stress else 0
  stress_sense:
    title: Sense of the hull girder stress that adds to the bending stress in the flange
    clause: Ch 7 Sec 2 Tab 3, Sec 3 Tab 9
    of: [on_stiffener_side]
    formula: 0 if is_plate else (1 if on_stiffener_side else -1) * (-1 if is_stiffener and end_support == "simple" else 1)
    notes:
      - when: is_stiffener and carries_hull_stress
        text: Tab 3 has lost two of its four rows in our copy. They are restored from the same table for girders.
  hull_shear:
    clause: Ch 7 Sec 1 [3.2.7]
    of: [share]
    formula: >-
      first(still_shear_mpa, assumed_shear_mpa) + load_case_wave_share * share * local_wave_moment_factor * first(wave_shear_mpa, assumed_shear_mpa)
      if carries_hull_stress else 0
quantities:
  carries_hull_stress: in_hull_girder and (is_plate or framing == "longitudinal")
  local_stiffness_ratio: >-
    refer("The ship's size, proportions or heated cargo put it outside the hull girder load formulas") if outside_hull_girder_rules
    else young_mpa / steel_young_mpa
  stress_per_knm: stress_per_moment(local_z_m)
  still_hogging_mpa: stress_per_knm * hull_sections.still_water_hogging_knm
  still_sagging_mpa: stress_per_knm * hull_sections.section_still_sagging_knm
  wave_hogging_mpa: stress_per_knm * load_case_wave_share * hull_sections.section_wave_hogging_knm
  wave_sagging_mpa: stress_per_knm * load_case_wave_share * hull_sections.section_wave_sagging_knm
  horizontal_mpa: sideways_stress(local_y_m)
  local_warping_mpa: load_case_wave_share * hull_sections.warping_stress_mpa if hull_sections.has_large_deck_openings else 0
  assumed_shear_mpa:
    clause: Ch 7 Sec 1 Tab 5
    formula: >-
      0 if plating_faces == "up"
      else 47 / material_factor * (1 - 6.3 / sqrt(length_l1_m)) * clamp(min(0.5 + 2 * local_z_m / depth_m, 2.5 - 2 * local_z_m / depth_m), 0.5, 1)
  upright_shear_mpa: hull_shear(1)
  inclined_shear_mpa: hull_shear(0.4)
  flooded_shear_mpa: hull_shear(0.6)
  sea_on_stiffener_side: space in ("sea", "moonpool", "air")
  sea_sense: stress_sense(sea_on_stiffener_side)
  sea_upright_mpa: upright_stress(sea_sense, local_wave_moment_factor)
  sea_inclined_mpa: inclined_stress(sea_sense, local_wave_moment_factor)
  either_upright_mpa: upright_stress(0, local_wave_moment_factor)
  either_inclined_mpa: inclined_stress(0, local_wave_moment_factor)
  harbour_hogging_knm: harbour_bending(1, hull_sections.section_wave_hogging_knm)
  harbour_sagging_knm: harbour_bending(-1, hull_sections.section_wave_sagging_knm)
  has_harbour_case: buckles_with_hull and known(hull_sections.harbour_moment_knm)
  flooded_mpa: upright_stress(0, 0.6 * local_wave_moment_factor)
---
subject: member_loads
clause: Ch 7 Sec 1 [3.2.6], Sec 2 [3.3.7]
quantities:
  inside_sense: stress_sense(loaded_side == "stiffener_side")
  inside_waves: local_wave_moment_factor * loaded_spaces.wave_share
  inside_upright_mpa: upright_stress(inside_sense, inside_waves)
  inside_inclined_mpa: inclined_stress(inside_sense, inside_waves)
