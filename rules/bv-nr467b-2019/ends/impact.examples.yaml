# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Flat bottom forward
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 155, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: bottom, local_y_m: 2, local_z_m: 0, slope_deg: 0, space: void,
      other_space: sea, least_forward_draught_m: 5}
    cases:
      - {expect: {bottom_impact_kpa: 456.389}}
      - {given: {local_x_m: 145}, expect: {bottom_impact_kpa: 444.457}}
      - {given: {unpropelled_hull: true}, expect: {bottom_impact_kpa: 323.594}}
      - {given: {rule_length_m: 130, local_x_m: 115, least_forward_draught_m: 1}, expect: {bottom_impact_kpa: 1150.16}}
      - {given: {least_forward_draught_m: 7.2}, expect: {plating.impact: none}}
      - {given: {navigation: sheltered}, expect: {plating.impact: none}}
      - {given: {least_forward_draught_m: null}, expect: {plating.impact: not_assessed}}
      - {given: {net_thickness_mm: 15.03}, expect: {plating.impact: pass, plating.impact.required: 15}}
      - {given: {net_thickness_mm: 13.5}, expect: {plating.impact: fail}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: clamped, net_plastic_modulus_cm3: 825.885}, expect: {stiffener.impact_modulus: pass, stiffener.impact_modulus.required: 824.237}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: clamped, net_plastic_modulus_cm3: 741.813}, expect: {stiffener.impact_modulus: fail}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: simple}, expect: {stiffener.impact_modulus.required: 1648.47}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: one_end_clamped}, expect: {stiffener.impact_modulus.required: 1098.98}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: clamped, net_web_mm: 8.818}, expect: {stiffener.impact_web: pass, stiffener.impact_web.required: 8.8004}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: clamped, net_web_mm: 7.92036}, expect: {stiffener.impact_web: fail}}
      - {given: {local_kind: girder, spacing_m: 2.4, span_m: 6, girder_modulus_cm3: 4373.04}, expect: {girder.impact_modulus: pass,
          girder.impact_modulus.required: 4364.31}}
      - {given: {local_kind: girder, spacing_m: 2.4, span_m: 6, girder_modulus_cm3: 3927.88}, expect: {girder.impact_modulus: fail}}
      - {given: {local_kind: girder, spacing_m: 2.4, span_m: 6, girder_shear_area_cm2: 111.601}, expect: {girder.impact_shear_area: pass,
          girder.impact_shear_area.required: 111.378}}
      - {given: {local_kind: girder, spacing_m: 2.4, span_m: 6, girder_shear_area_cm2: 100.24}, expect: {girder.impact_shear_area: fail}}
  - title: Bow flare
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: oil_tanker,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 170, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: side, local_y_m: 6, local_z_m: 13, slope_deg: 55, space: void,
      other_space: sea, flare_angle_deg: 35, entry_angle_deg: 30}
    cases:
      - {expect: {flare_impact_kpa: 378.798, impact_plate_mm: 11.5509}}
      - {given: {local_z_m: 21}, expect: {flare_impact_kpa: 305.481}}
      - {given: {local_kind: girder}, expect: {flare_impact_kpa: 105.222}}
      - {given: {above_knuckle: true}, expect: {plating.impact: none}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: clamped, web_angle_deg: 60}, rows: {checklist: [{item: stiffener.flare_intercostals, answer: true}]},
          expect: {stiffener.flare_intercostals: pass}}
      - {given: {local_kind: stiffener, profile: tee, web_height_mm: 350, web_thickness_mm: 12, flange_width_mm: 120, flange_thickness_mm: 18,
          end_support: clamped, web_angle_deg: 60}, rows: {checklist: [{item: stiffener.flare_intercostals, answer: false}]},
          expect: {stiffener.flare_intercostals: fail}}
  - title: Flat stern of a gas carrier
    subject: local_members
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, speed_kn: 14, ship_type: gas_carrier,
      light_ballast_draught_m: 6, full_load_midship_motion_m: 5, ballast_midship_motion_m: 4.5, full_load_roll_rad: 0.3, ballast_roll_rad: 0.35,
      ship_part: central, local_x_m: 18, waterline_breadth_m: 30, in_hull_girder: false, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal,
      spacing_m: 0.8, span_m: 3.2, local_vertical_m_s2: 2.8, local_kind: plate, plating_role: bottom, local_y_m: 3, local_z_m: 10, slope_deg: 5,
      space: void, other_space: sea, deadrise_deg: 5, stern_draught_m: 9, stern_block_coefficient: 0.75, stern_waterplane_coefficient: 0.85}
    cases:
      - {expect: {stern_impact_kpa: 172.189, impact_plate_mm: 7.18872}}
      - {given: {deadrise_deg: 31}, expect: {plating.impact: none}}
