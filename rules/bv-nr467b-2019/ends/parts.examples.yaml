# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Fore part
    subject: fore_parts
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, yield_mpa: 315, peak_bottom_framing: longitudinal, peak_frame_spacing_m: 0.6,
      stem_kind: plate, bulbous_stem: true, least_forward_draught_m: 5, forward_bottom_framing: longitudinal}
    cases:
      - {given: {peak_floor_height_m: 1.51302}, expect: {fore_part.floor_height: pass, fore_part.floor_height.required: 1.51}}
      - {given: {peak_floor_height_m: 1.359}, expect: {fore_part.floor_height: fail}}
      - {given: {peak_floor_web_mm: 8.14202}, expect: {fore_part.floor_web: pass, fore_part.floor_web.required: 8.12577}}
      - {given: {peak_floor_web_mm: 7.31319}, expect: {fore_part.floor_web: fail}}
      - {given: {peak_floor_flange_cm2: 50.5008}, expect: {fore_part.floor_flange_area: pass, fore_part.floor_flange_area.required: 50.4}}
      - {given: {peak_floor_flange_cm2: 45.36}, expect: {fore_part.floor_flange_area: fail}}
      - {given: {peak_bottom_framing: transverse, peak_floor_flange_cm2: 26.7734}, expect: {fore_part.floor_flange_area: pass,
          fore_part.floor_flange_area.required: 26.72}}
      - {given: {peak_bottom_framing: transverse, peak_floor_flange_cm2: 24.048}, expect: {fore_part.floor_flange_area: fail}}
      - {given: {peak_floor_flange_mm: 11.4228}, expect: {fore_part.floor_flange: pass, fore_part.floor_flange.required: 11.4}}
      - {given: {peak_floor_flange_mm: 10.26}, expect: {fore_part.floor_flange: fail}}
      - {given: {peak_floor_spacing_m: 2.3952}, expect: {fore_part.floor_spacing: pass, fore_part.floor_spacing.required: 2.4}}
      - {given: {peak_floor_spacing_m: 2.64}, expect: {fore_part.floor_spacing: fail}}
      - {given: {peak_bottom_framing: transverse, peak_floor_spacing_m: 0.5988}, expect: {fore_part.floor_spacing: pass,
          fore_part.floor_spacing.required: 0.6}}
      - {given: {peak_bottom_framing: transverse, peak_floor_spacing_m: 0.66}, expect: {fore_part.floor_spacing: fail}}
      - {given: {panting_structure: platforms, panting_spacing_m: 2.495}, expect: {fore_part.panting_spacing: pass, fore_part.panting_spacing.required: 2.5}}
      - {given: {panting_structure: platforms, panting_spacing_m: 2.75}, expect: {fore_part.panting_spacing: fail}}
      - {given: {panting_structure: beams, panting_spacing_m: 1.996, panting_beam_length_m: 4}, expect: {fore_part.panting_spacing: pass,
          fore_part.panting_spacing.required: 2}}
      - {given: {panting_structure: beams, panting_spacing_m: 2.2, panting_beam_length_m: 4}, expect: {fore_part.panting_spacing: refer}}
      - {given: {panting_structure: beams, panting_spacing_m: 1.8, panting_beam_length_m: 4, panting_beam_cm2: 64.9296},
          expect: {fore_part.panting_beam_area: pass, fore_part.panting_beam_area.required: 64.8}}
      - {given: {panting_structure: beams, panting_spacing_m: 1.8, panting_beam_length_m: 4, panting_beam_cm2: 58.32},
          expect: {fore_part.panting_beam_area: fail}}
      - {given: {panting_structure: beams, panting_spacing_m: 1.8, panting_beam_length_m: 4, panting_beam_cm4: 353.217},
          expect: {fore_part.panting_beam_inertia: pass, fore_part.panting_beam_inertia.required: 352.512}}
      - {given: {panting_structure: beams, panting_spacing_m: 1.8, panting_beam_length_m: 4, panting_beam_cm4: 317.261},
          expect: {fore_part.panting_beam_inertia: fail}}
      - {given: {panting_structure: platforms, platform_strut_slenderness: 100, platform_side_kpa: 150, platform_strut_load_m2: 5,
          platform_strut_area_cm2: 58.1538}, expect: {fore_part.platform_strut: pass, fore_part.platform_strut.required: 58.0377}}
      - {given: {panting_structure: platforms, platform_strut_slenderness: 100, platform_side_kpa: 150, platform_strut_load_m2: 5,
          platform_strut_area_cm2: 52.2339}, expect: {fore_part.platform_strut: fail}}
      - {given: {forward_floor_spacing_m: 2.60478}, expect: {fore_part.slamming_floor_spacing: pass, fore_part.slamming_floor_spacing.required: 2.61}}
      - {given: {forward_floor_spacing_m: 2.871}, expect: {fore_part.slamming_floor_spacing: fail}}
      - {given: {least_forward_draught_m: 3, forward_floor_spacing_m: 1.70658}, expect: {fore_part.slamming_floor_spacing: pass,
          fore_part.slamming_floor_spacing.required: 1.71}}
      - {given: {least_forward_draught_m: 3, forward_floor_spacing_m: 1.881}, expect: {fore_part.slamming_floor_spacing: fail}}
      - {given: {forward_bottom_framing: transverse, forward_girder_spacing_m: 2.3952}, expect: {fore_part.slamming_girder_spacing: pass,
          fore_part.slamming_girder_spacing.required: 2.4}}
      - {given: {forward_bottom_framing: transverse, forward_girder_spacing_m: 2.64}, expect: {fore_part.slamming_girder_spacing: fail}}
      - {given: {stem_thickness_mm: 17.535}, expect: {fore_part.stem_plate: pass, fore_part.stem_plate.required: 17.5}}
      - {given: {stem_thickness_mm: 15.75}, expect: {fore_part.stem_plate: fail}}
      - {given: {stem_diaphragm_spacing_m: 0.998}, expect: {fore_part.stem_diaphragms: pass, fore_part.stem_diaphragms.required: 1}}
      - {given: {stem_diaphragm_spacing_m: 1.1}, expect: {fore_part.stem_diaphragms: fail}}
      - {given: {bulbous_stem: false, stem_diaphragm_spacing_m: 1.1976}, expect: {fore_part.stem_diaphragms: pass, fore_part.stem_diaphragms.required: 1.2}}
      - {given: {bulbous_stem: false, stem_diaphragm_spacing_m: 1.32}, expect: {fore_part.stem_diaphragms: fail}}
      - {given: {stem_kind: bar, stem_area_cm2: 228.168}, expect: {fore_part.stem_bar_area: pass, fore_part.stem_bar_area.required: 227.712}}
      - {given: {stem_kind: bar, stem_area_cm2: 204.941}, expect: {fore_part.stem_bar_area: fail}}
      - {given: {stem_kind: bar, rule_length_m: 90, stem_area_cm2: 94.5428}, expect: {fore_part.stem_bar_area: pass,
          fore_part.stem_bar_area.required: 94.3541}}
      - {given: {stem_kind: bar, rule_length_m: 90, stem_area_cm2: 84.9187}, expect: {fore_part.stem_bar_area: fail}}
      - {given: {stem_kind: bar, stem_thickness_mm: 75.2201}, expect: {fore_part.stem_bar: pass, fore_part.stem_bar.required: 75.07}}
      - {given: {stem_kind: bar, stem_thickness_mm: 67.563}, expect: {fore_part.stem_bar: fail}}
      - {given: {thruster_shell_mm: 14, thruster_tunnel_mm: 14.028}, expect: {fore_part.thruster_tunnel: pass, fore_part.thruster_tunnel.required: 14}}
      - {given: {thruster_shell_mm: 14, thruster_tunnel_mm: 12.6}, expect: {fore_part.thruster_tunnel: fail}}
      - {given: {panting_structure: platforms, platform_strut_length_m: 6, platform_strut_inertia_cm4: 640, platform_strut_area_cm2: 40},
          expect: {platform_strut_slenderness: 150, fore_part.platform_strut: refer}}
      - {rows: {checklist: [{item: fore_part.framing, answer: true}, {item: fore_part.bulb, answer: true}, {item: fore_part.flat_bottom, answer: true},
          {item: fore_part.stem_continuity, answer: true}]}, expect: {fore_part.framing: pass, fore_part.bulb: pass, fore_part.flat_bottom: pass,
          fore_part.stem_continuity: pass}}
      - {rows: {checklist: [{item: fore_part.framing, answer: false}, {item: fore_part.bulb, answer: false}, {item: fore_part.flat_bottom, answer: false},
          {item: fore_part.stem_continuity, answer: false}]}, expect: {fore_part.framing: fail, fore_part.bulb: fail, fore_part.flat_bottom: fail,
          fore_part.stem_continuity: fail}}
  - title: Aft part
    subject: aft_parts
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, yield_mpa: 315, aft_peak_framing: transverse, propeller_post: single_cast,
      has_rudder_post: true, has_rudder_horn: true}
    cases:
      - {given: {aft_frame_span_m: 2.495}, expect: {aft_part.frame_supports: pass, aft_part.frame_supports.required: 2.5}}
      - {given: {aft_frame_span_m: 2.75}, expect: {aft_part.frame_supports: fail}}
      - {given: {aft_floor_stiffener_spacing_m: 0.7984}, expect: {aft_part.floor_stiffeners: pass, aft_part.floor_stiffeners.required: 0.8}}
      - {given: {aft_floor_stiffener_spacing_m: 0.88}, expect: {aft_part.floor_stiffeners: fail}}
      - {given: {sternframe_shell_mm: 15.685}, expect: {aft_part.shell_at_sternframe: pass, aft_part.shell_at_sternframe.required: 15.6537}}
      - {given: {sternframe_shell_mm: 14.0884}, expect: {aft_part.shell_at_sternframe: fail}}
      - {given: {sternframe_reach_mm: 2585.16}, expect: {aft_part.keel_connection: pass, aft_part.keel_connection.required: 2580}}
      - {given: {sternframe_reach_mm: 2322}, expect: {aft_part.keel_connection: fail}}
      - {given: {transom_floor_mm: 12.6817}, expect: {aft_part.transom_floor: pass, aft_part.transom_floor.required: 12.6563}}
      - {given: {transom_floor_mm: 11.3907}, expect: {aft_part.transom_floor: fail}}
      - {given: {post_length_mm: 443.627}, expect: {aft_part.post_length: pass, aft_part.post_length.required: 442.741}}
      - {given: {post_length_mm: 398.467}, expect: {aft_part.post_length: fail}}
      - {given: {post_breadth_mm: 309.195}, expect: {aft_part.post_breadth: pass, aft_part.post_breadth.required: 308.577}}
      - {given: {post_breadth_mm: 277.72}, expect: {aft_part.post_breadth: fail}}
      - {given: {post_first_wall_mm: 43.0184}, expect: {aft_part.post_first_wall: pass, aft_part.post_first_wall.required: 42.9325}}
      - {given: {post_first_wall_mm: 38.6393}, expect: {aft_part.post_first_wall: fail}}
      - {given: {post_second_wall_mm: 59.1503}, expect: {aft_part.post_second_wall: pass, aft_part.post_second_wall.required: 59.0322}}
      - {given: {post_second_wall_mm: 53.129}, expect: {aft_part.post_second_wall: fail}}
      - {given: {propeller_post: twin_cast, post_third_wall_mm: 59.1503}, expect: {aft_part.post_third_wall: pass,
          aft_part.post_third_wall.required: 59.0322}}
      - {given: {propeller_post: twin_cast, post_third_wall_mm: 53.129}, expect: {aft_part.post_third_wall: fail}}
      - {given: {post_diaphragm_mm: 26.8865}, expect: {aft_part.post_diaphragm: pass, aft_part.post_diaphragm.required: 26.8328}}
      - {given: {post_diaphragm_mm: 24.1495}, expect: {aft_part.post_diaphragm: fail}}
      - {given: {bossing_mm: 154.918}, expect: {aft_part.bossing: pass, aft_part.bossing.required: 154.609}}
      - {given: {bossing_mm: 139.148}, expect: {aft_part.bossing: fail}}
      - {given: {propeller_post: single_fabricated}, expect: {rule_post_length_mm: 670.82, rule_post_breadth_mm: 469.574}}
      - {given: {propeller_post: single_bar}, expect: {rule_post_length_mm: 322.49, rule_post_breadth_mm: 257.682}}
      - {given: {propeller_post: twin_fabricated}, expect: {rule_post_length_mm: 335.41, rule_post_breadth_mm: 335.41}}
      - {given: {propeller_post: twin_cast}, expect: {rule_post_length_mm: 167.705, rule_post_breadth_mm: 335.41}}
      - {given: {propeller_post: twin_bar}, expect: {rule_post_length_mm: 438, rule_post_breadth_mm: 146}}
      - {given: {post_modulus_equivalent: true, post_length_mm: 300}, expect: {aft_part.post_length: refer}}
      - {given: {rudder_post_force_kn: 300, rudder_post_length_m: 4, rudder_post_modulus_cm3: 17280}, expect: {aft_part.rudder_post: pass}}
      - {given: {rudder_post_force_kn: 300, rudder_post_length_m: 4, rudder_post_modulus_cm3: 3000}, expect: {aft_part.rudder_post: refer}}
      - {given: {rudder_post_force_kn: 300, rudder_post_length_m: 4, rudder_post_modulus_cm3: 17}, expect: {aft_part.rudder_post: fail}}
      - {rows: {checklist: [{item: aft_part.framing, answer: true}, {item: aft_part.rudder_horn, answer: true}, {item: aft_part.sternframe, answer: true}]},
          expect: {aft_part.framing: pass, aft_part.rudder_horn: pass, aft_part.sternframe: pass}}
      - {rows: {checklist: [{item: aft_part.framing, answer: false}, {item: aft_part.rudder_horn, answer: false}, {item: aft_part.sternframe,
          answer: false}]}, expect: {aft_part.framing: fail, aft_part.rudder_horn: fail, aft_part.sternframe: fail}}
  - title: Machinery space
    subject: engine_rooms
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, seated_engine_kw: 6000, seated_engine_rpm: 500, engine_foot_length_m: 6,
      girders_per_bedplate: 2, single_bottomed: false, engine_floor_height_m: 1.6, engine_side_framing: transverse}
    cases:
      - {given: {bedplate_cm2: 180.36}, expect: {engine_room.bedplate_area: pass, engine_room.bedplate_area.required: 180}}
      - {given: {bedplate_cm2: 162}, expect: {engine_room.bedplate_area: fail}}
      - {given: {bedplate_mm: 24.3385}, expect: {engine_room.bedplate: pass, engine_room.bedplate.required: 24.2899}}
      - {given: {bedplate_mm: 21.8609}, expect: {engine_room.bedplate: fail}}
      - {given: {girders_per_bedplate: 1, bedplate_mm: 29.3485}, expect: {engine_room.bedplate: pass, engine_room.bedplate.required: 29.2899}}
      - {given: {girders_per_bedplate: 1, bedplate_mm: 26.3609}, expect: {engine_room.bedplate: fail}}
      - {given: {seating_girder_mm: 13.7205}, expect: {engine_room.seating_girder: pass, engine_room.seating_girder.required: 13.6931}}
      - {given: {seating_girder_mm: 12.3238}, expect: {engine_room.seating_girder: fail}}
      - {given: {girders_per_bedplate: 1, seating_girder_mm: 15.03}, expect: {engine_room.seating_girder: pass, engine_room.seating_girder.required: 15}}
      - {given: {girders_per_bedplate: 1, seating_girder_mm: 13.5}, expect: {engine_room.seating_girder: fail}}
      - {given: {seating_floor_mm: 11.6422}, expect: {engine_room.seating_floor: pass, engine_room.seating_floor.required: 11.619}}
      - {given: {seating_floor_mm: 10.4571}, expect: {engine_room.seating_floor: fail}}
      - {given: {engine_girder_spacing_m: 2.994}, expect: {engine_room.girder_spacing: pass, engine_room.girder_spacing.required: 3}}
      - {given: {engine_girder_spacing_m: 3.3}, expect: {engine_room.girder_spacing: fail}}
      - {given: {floor_manhole_mm: 638.72}, expect: {engine_room.manhole: pass, engine_room.manhole.required: 640}}
      - {given: {floor_manhole_mm: 704}, expect: {engine_room.manhole: fail}}
      - {given: {single_bottomed: true, engine_room_amidships: true, engine_floor_height_m: 2.0731}, expect: {engine_room.floor_height: pass,
          engine_room.floor_height.required: 2.06897}}
      - {given: {single_bottomed: true, engine_room_amidships: true, engine_floor_height_m: 1.86207}, expect: {engine_room.floor_height: fail}}
      - {given: {casing_net_mm: 5.511}, expect: {engine_room.casing: pass, engine_room.casing.required: 5.5}}
      - {given: {casing_net_mm: 4.95}, expect: {engine_room.casing: fail}}
      - {given: {casing_in_accommodation: true, casing_net_mm: 4.008}, expect: {engine_room.casing: pass, engine_room.casing.required: 4}}
      - {given: {casing_in_accommodation: true, casing_net_mm: 3.6}, expect: {engine_room.casing: fail}}
      - {given: {girders_per_bedplate: 1}, expect: {engine_room.single_girder: fail}}
      - {given: {girders_per_bedplate: 1, rule_length_m: 149}, expect: {engine_room.single_girder: pass}}
      - {given: {frames_between_transverses: 5}, expect: {engine_room.transverse_spacing: pass}}
      - {given: {frames_between_transverses: 5, engine_side_framing: longitudinal}, expect: {engine_room.transverse_spacing: fail}}
      - {given: {single_bottomed: true, engine_room_amidships: false}, expect: {engine_room.floor_height: refer}}
      - {rows: {checklist: [{item: engine_room.bottom, answer: true}, {item: engine_room.framing, answer: true}, {item: engine_room.seating, answer: true}]},
          expect: {engine_room.bottom: pass, engine_room.framing: pass, engine_room.seating: pass}}
      - {rows: {checklist: [{item: engine_room.bottom, answer: false}, {item: engine_room.framing, answer: false}, {item: engine_room.seating,
          answer: false}]}, expect: {engine_room.bottom: fail, engine_room.framing: fail, engine_room.seating: fail}}
  - title: Deckhouse
    subject: house_walls
    given: {rule_length_m: 180, breadth_m: 30, depth_m: 16, draught_m: 11, block_coefficient: 0.8, full_load_roll_rad: 0.3, motion_wave_height_m: 11,
      wall_facing: unprotected_front, wall_tier: 1, wall_x_m: 36, wall_z_m: 17.5, house_breadth_m: 20, weather_deck_breadth_m: 28, yield_mpa: 235,
      wall_spacing_m: 0.75, wall_span_m: 2.8, wall_stiffener_ends: bracketed}
    cases:
      - {expect: {wall_kpa: 111.889, house_wall.lowest_tier: pass}}
      - {given: {wall_stiffener_ends: sniped}, expect: {house_wall.lowest_tier: fail}}
      - {given: {material: aluminium}, expect: {house_wall.lowest_tier: refer, least_wall_mm: 4}}
      - {given: {wall_mm: 7.515}, expect: {house_wall.plating: pass, house_wall.plating.required: 7.5}}
      - {given: {wall_mm: 6.75}, expect: {house_wall.plating: fail}}
      - {given: {wall_modulus_cm3: 230.727}, expect: {house_wall.stiffener: pass, house_wall.stiffener.required: 230.267}}
      - {given: {wall_modulus_cm3: 207.24}, expect: {house_wall.stiffener: fail}}
      - {given: {wall_tier: 2, yield_mpa: 315, wall_modulus_cm3: 109.266}, expect: {house_wall.stiffener: pass, house_wall.stiffener.required: 109.048}}
      - {given: {wall_tier: 2, yield_mpa: 315, wall_modulus_cm3: 98.143}, expect: {house_wall.stiffener: fail}}
      - {given: {wall_tier: 3}, expect: {wall_kpa: 54.3459}}
      - {given: {wall_tier: 4}, expect: {wall_kpa: 48.9113}}
      - {given: {wall_tier: 5}, expect: {wall_kpa: 43.4767}}
      - {given: {machinery_casing: true}, expect: {wall_kpa: 139.861}}
      - {given: {wall_facing: aft_end, wall_z_m: 14}, expect: {wall_kpa: 43.1771}}
      - {given: {wall_facing: aft_end, wall_z_m: 14, wall_x_m: 144}, expect: {wall_kpa: 25.0382}}
      - {given: {wall_z_m: 25}, expect: {wall_kpa: 43}}
      - {given: {wall_tier: 4, wall_z_m: 23.75}, expect: {wall_kpa: 12}}
      - {given: {wall_tier: 6, wall_z_m: 30}, expect: {wall_kpa: 2.5}}
      - {given: {rule_length_m: 120, wall_x_m: 24, wall_z_m: 14}, expect: {wall_kpa: 123.938}}
      - {given: {rule_length_m: 320, wall_x_m: 64}, expect: {wall_kpa: 187.897}}
      - {given: {wall_tier: 2}, expect: {least_wall_mm: 5.8}}
      - {rows: {checklist: [{item: house_wall.support, answer: true}]}, expect: {house_wall.support: pass}}
      - {rows: {checklist: [{item: house_wall.support, answer: false}]}, expect: {house_wall.support: fail}}
