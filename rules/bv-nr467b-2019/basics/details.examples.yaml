examples:
  - title: Bracket at a cut stiffener
    subject: support_brackets
    given: {bracket_role: stiffener_end, supported_web_net_mm: 9, supported_modulus_cm3: 300, supported_area_cm2: 30, bracket_net_mm: 9, free_edge_m: 0.8}
    cases:
      - {given: {bracket_net_mm: 9}, expect: {bracket.thickness: pass, bracket.thickness.required: 9}}
      - {given: {bracket_net_mm: 8.955}, expect: {bracket.thickness: fail}}
      - {given: {bracket_modulus_cm3: 300}, expect: {bracket.modulus: pass, bracket.modulus.required: 300}}
      - {given: {bracket_modulus_cm3: 298.5}, expect: {bracket.modulus: fail}}
      - {given: {bracket_area_cm2: 30}, expect: {bracket.area: pass, bracket.area.required: 30}}
      - {given: {bracket_area_cm2: 29.85}, expect: {bracket.area: fail}}
      - {given: {bracket_face_cm2: 8}, expect: {bracket.face_area: pass, bracket.face_area.required: 8}}
      - {given: {bracket_face_cm2: 7.96}, expect: {bracket.face_area: fail}}
      - {given: {free_edge_m: 0.6}, expect: {bracket.face_area: none, bracket.arm: none}}
  - title: Mild steel bracket on a high strength girder
    subject: support_brackets
    given: {bracket_role: girder_end, supported_web_net_mm: 11, supported_required_modulus_cm3: 2500, supported_yield_mpa: 355, bracket_yield_mpa: 235, supported_depth_m: 0.9, bracket_net_mm: 16, free_edge_m: 1.6, bracket_stiffener_span_m: 1}
    cases:
      - {given: {bracket_net_mm: 14.82}, expect: {bracket.thickness: pass, bracket.thickness.required: 14.749}}
      - {given: {bracket_net_mm: 14.68}, expect: {bracket.thickness: fail}}
      - {given: {bracket_face_cm2: 23.72}, expect: {bracket.face_area: pass, bracket.face_area.required: 23.5983}}
      - {given: {bracket_face_cm2: 23.48}, expect: {bracket.face_area: fail}}
      - {given: {bracket_face_net_mm: 16}, expect: {bracket.face_thickness: pass, bracket.face_thickness.required: 16}}
      - {given: {bracket_face_net_mm: 15.92}, expect: {bracket.face_thickness: fail}}
      - {given: {bracket_arm_m: 0.9}, expect: {bracket.arm: pass, bracket.arm.required: 0.9}}
      - {given: {bracket_arm_m: 0.8955}, expect: {bracket.arm: fail}}
      - {given: {bracket_toe_mm: 16}, expect: {bracket.toe: pass, bracket.toe.required: 16}}
      - {given: {bracket_toe_mm: 16.08}, expect: {bracket.toe: fail}}
      - {given: {bracket_stiffener_cm2: 16.5}, expect: {bracket.stiffener: pass, bracket.stiffener.required: 16.5}}
      - {given: {bracket_stiffener_cm2: 16.42}, expect: {bracket.stiffener: fail}}
      - {given: {bracket_stiffener_cm2: 0, bracket_stiffener_span_m: 0}, expect: {bracket.stiffener: fail}}
  - title: Tripping bracket
    subject: support_brackets
    given: {bracket_role: tripping, tripping_height_m: 3.2, tripping_spacing_m: 3, bracket_net_mm: 10, ordinary_spacing_m: 0.8}
    cases:
      - {given: {bracket_arm_m: 1.497}, expect: {bracket.arm: pass, bracket.arm.required: 1.48981}}
      - {given: {bracket_arm_m: 1.482}, expect: {bracket.arm: fail}}
      - {given: {tripping_spacing_m: 1.5}, expect: {bracket.arm.required: 1.216}}
      - {given: {tripping_spacing_m: 3.2}, expect: {bracket.tripping_spacing: pass, bracket.tripping_spacing.required: 3.2}}
      - {given: {tripping_spacing_m: 3.216}, expect: {bracket.tripping_spacing: fail}}
      - {given: {bracket_stiffener_cm2: 10}, expect: {bracket.deep_tripping: pass}}
      - {given: {bracket_stiffener_cm2: 0}, expect: {bracket.deep_tripping: fail}}
  - title: Web of a girder
    subject: girder_webs
    given: {girder_depth_mm: 1200, girder_web_net_mm: 10, girder_yield_mpa: 315, web_stiffening: normal, web_stiffener_spacing_m: 0.8, web_stiffener_length_m: 1.2, web_stiffener_area_cm2: 12, stiffener_connection: collar, connection_still_kn_m2: 100, connection_wave_kn_m2: 50, connection_load_area_m2: 2.4, hole_height_mm: 200, mid_hole_length_ratio: 1}
    cases:
      - {given: {cut_out_depth_mm: 600}, expect: {girder_web.cut_out: pass, girder_web.cut_out.required: 600}}
      - {given: {cut_out_depth_mm: 603}, expect: {girder_web.cut_out: fail}}
      - {given: {hole_height_mm: 240}, expect: {girder_web.hole_height: pass, girder_web.hole_height.required: 240}}
      - {given: {hole_height_mm: 241.2}, expect: {girder_web.hole_height: fail}}
      - {given: {girder_face_width_mm: 120}, expect: {girder_web.face_width: pass, girder_web.face_width.required: 120}}
      - {given: {girder_face_width_mm: 119.4}, expect: {girder_web.face_width: fail}}
      - {given: {end_hole_length_ratio: 0.25}, expect: {girder_web.hole_length: pass}}
      - {given: {end_hole_length_ratio: 0.26}, expect: {girder_web.hole_length: fail}}
      - {given: {web_stiffener_spacing_m: 1.1}, expect: {girder_web.stiffened: pass}}
      - {given: {web_stiffener_spacing_m: 1.11}, expect: {girder_web.stiffened: fail}}
      - {given: {web_stiffening: none, web_stiffener_spacing_m: null}, expect: {girder_web.stiffened: fail}}
      - {given: {girder_depth_mm: 1000}, expect: {girder_web.stiffened: none}}
      - {given: {web_stiffener_area_cm2: 8.683}, expect: {girder_web.stiffener_area: pass, girder_web.stiffener_area.required: 8.64}}
      - {given: {web_stiffener_area_cm2: 8.597}, expect: {girder_web.stiffener_area: fail}}
      - {given: {web_stiffener_inertia_cm4: 285}, expect: {girder_web.stiffener_inertia: pass, girder_web.stiffener_inertia.required: 283.613}}
      - {given: {web_stiffener_inertia_cm4: 282.2}, expect: {girder_web.stiffener_inertia: fail}}
      - {given: {web_stiffening: longitudinal}, expect: {girder_web.stiffener_inertia.required: 209.776}}
      - {given: {web_stiffening: parallel}, expect: {girder_web.stiffener_inertia.required: 105.621}}
  - title: Large opening
    subject: web_openings
    given: {opening_span_m: 1, strip_distance_m: 1, moment_a_knm: 500, moment_b_knm: 300, opening_shear_kn: 200, strip_1_area_cm2: 150, strip_2_area_cm2: 120, strip_1_web_cm2: 35, strip_2_web_cm2: 30, strip_1_modulus_cm3: 900, strip_2_modulus_cm3: 500, strip_1_inertia_cm4: 18000, strip_2_inertia_cm4: 12000}
    cases:
      - {given: {girder_allowable_mpa: 123}, expect: {girder_web.opening_stress: pass, girder_web.opening_stress.actual: 122.384, equivalent_shear_area_cm2: 60.7276}}
      - {given: {girder_allowable_mpa: 122}, expect: {girder_web.opening_stress: fail}}
  - title: Bracketless joint
    subject: bracketless_joints
    given: {first_depth_mm: 800, second_depth_mm: 1000, first_web_net_mm: 7, second_web_net_mm: 7.5, first_flange_mm2: 6000, second_flange_mm2: 7000, first_stress_mpa: 150, second_stress_mpa: -160, girder_allowable_mpa: 200}
    cases:
      - {given: {common_web_net_mm: 14}, expect: {bracketless.thickness: pass, bracketless.thickness.required: 14}}
      - {given: {common_web_net_mm: 13.93}, expect: {bracketless.thickness: fail}}
      - {given: {second_flange_continuous: true}, expect: {bracketless.thickness.required: 9}}
      - {given: {common_web_net_mm: 8, common_web_stiffened: false}, expect: {bracketless.stiffened: none}}
      - {given: {common_web_net_mm: 7.9, common_web_stiffened: false}, expect: {bracketless.stiffened: fail}}
      - {given: {common_web_net_mm: 7.9, common_web_stiffened: true}, expect: {bracketless.stiffened: pass}}
  - title: Doubler
    subject: doublers
    given: {doubler_thickness_mm: 15, slot_welded: false, on_midship_envelope: false}
    cases:
      - {given: {doubler_width_mm: 300}, expect: {doubler.width: pass, doubler.width.required: 300}}
      - {given: {doubler_width_mm: 301.5}, expect: {doubler.width: fail}}
      - {given: {doubler_thickness_mm: 16, slot_welded: true, on_midship_envelope: true, doubler_width_mm: 401}, expect: {doubler.width: fail, doubler.width.required: 400}}
      - {given: {slot_welded: true}, expect: {doubler.width: none}}
  - title: Corners of holes, and web stiffeners too short for the formula
    subject: girder_webs
    given: {hole_height_mm: 400, hole_width_mm: 800}
    cases:
      - {given: {holes_highly_stressed: false, hole_radius_mm: 50}, expect: {girder_web.hole_radius: pass}}
      - {given: {holes_highly_stressed: true, hole_radius_mm: 63}, expect: {girder_web.hole_radius: fail, girder_web.hole_radius.required: 64}}
      - given: {web_stiffening: normal, girder_web_net_mm: 10, girder_yield_mpa: 235, web_stiffener_spacing_m: 0.9, web_stiffener_length_m: 0.8, web_stiffener_inertia_cm4: 1}
        expect: {girder_web.stiffener_inertia: refer}
  - title: Ends of a bracket's face plate, and a stiffener of no span
    subject: support_brackets
    given: {bracket_role: girder_end}
    cases:
      - {given: {face_taper_deg: 30, face_tip_mm: 25}, expect: {bracket.face_taper: pass, bracket.face_tip: pass}}
      - {given: {face_taper_deg: 31, face_tip_mm: 26}, expect: {bracket.face_taper: fail, bracket.face_tip: fail}}
      - {given: {free_edge_m: 2, bracket_stiffener_cm2: 1, bracket_stiffener_span_m: 0}, expect: {bracket.stiffener: not_assessed}}
