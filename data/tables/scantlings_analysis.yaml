table: local_members
columns:
  axial_concentration: {min: 1, max: 5, about: 'Factor Kh of the stiffener''s worse end, from its detail sheet in BV Ch 11 App 2'}
  bending_concentration: {min: 1, max: 5, about: Factor Kl of that end}
  skew_concentration: {min: 1, max: 5, about: Factor KS of an angle or bulb}
  end_deflection_mm: {min: 0, max: 100, about: 'Range of the deflection of one end against the other, 0 for none'}
  no_fatigue_detail: {type: flag, default: false, about: BV Ch 11 Sec 2 asks for no fatigue check of this longitudinal's ends}
  weld_detail: {choices: [butt_parallel, butt_across, fillet_parallel, fillet_across, fillet_intermittent, cruciform_toe, root, edge_machined, edge_machine_cut, edge_hand_cut, edge_uncontrolled], about: 'Weld or cut edge at the hot spot, and its direction to the stress'}
  weld_toe_deg: {min: 10, max: 90, about: Mean angle of the weld toe. The book's figure serves where it is blank}
  misalignment_factor: {min: 1, max: 5, default: 1, about: 'Factor Km, where the misalignment is over that permitted'}
  toe_ground: {type: flag, default: false, about: The weld toe is ground and coated}
---
table: model_stresses
title: Stresses from structural models
about: One row for each place and condition read from a beam or finite element model (BV). Stresses include the partial safety factors on the loads.
key: [stress_point]
links: {local_members: [of_member]}
columns:
  stress_point: {type: text, about: Name of the place and condition}
  of_member: {type: text, about: The girder in local_members to which it belongs}
  stressed_part: {choices: [girder, collision_bulkhead, boat_davit_seat, wheelhouse_support, wheelhouse_lock], about: What is stressed. The last two belong to a movable wheelhouse}
  model_mesh: {choices: [beam, coarse, standard, fine], about: Kind of model or mesh}
  whole_ship_model: {type: flag, default: false, about: The model covers the whole ship}
  model_condition: {choices: [intact, flooding, testing], about: Load condition}
  material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material}
  yield_mpa: {min: 50, max: 1000, about: 'Least yield stress; of aluminium, the limit as welded'}
  tensile_mpa: {min: 100, max: 1500, about: 'Least tensile strength, for a davit seat'}
  equivalent_stress_mpa: {min: 0, max: 2000, about: 'Von Mises stress; in a fine mesh, averaged over a stiffener spacing'}
  element_stress_mpa: {min: 0, max: 3000, about: Greatest von Mises stress in one element of a 50 mm mesh}
  clear_of_welds: {type: flag, default: false, about: That element touches no weld}
  model_normal_mpa: {min: -2000, max: 2000, about: Greater normal stress in a fine mesh of a whole ship model}
  model_shear_mpa: {min: -2000, max: 2000, about: Shear stress there}
---
table: stressed_panels
title: Plate panels under supplied stresses
about: One row for each flat panel and load case whose stresses come from a direct calculation (BV). Compression is positive, and 0 stands for tension.
key: [stressed_panel]
columns:
  stressed_panel: {type: text, about: Name of the panel and load case}
  stress_source: {choices: [single_beam, model, beam_or_ship_model], about: 'Where the stresses come from. model is a partial finite element model, whose stresses are taken as even'}
  material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material}
  yield_mpa: {min: 50, max: 1000, about: 'Least yield stress; of aluminium, the limit as welded'}
  panel_net_mm: {min: 1, max: 150, about: Net thickness}
  loaded_side_m: {min: 0.05, max: 20, about: 'Side b, on which the main compression acts; the width of a corrugation''s flange'}
  other_side_m: {min: 0.05, max: 40, about: Side a}
  panel_edge: {choices: [flat_bar, bulb, angle, tee, girder], about: 'What stiffens side b, where it is the longer'}
  panel_compression_mpa: {min: 0, max: 1000, about: Greatest compression on side b}
  edge_stress_ratio: {min: -5, max: 1, about: 'Least over greatest compression on that side, 1 where it is even'}
  cross_compression_mpa: {min: 0, max: 1000, about: Compression on side a}
  panel_shear_mpa: {min: -600, max: 600, about: Shear stress}
  corrugation_part: {choices: [none, first_flange, flange, web], default: none, about: Part of a corrugated bulkhead}
  corrugation_web_mm: {min: 1, max: 150, about: Net thickness of the corrugation's web}
  corrugation_ratio: {min: 0.2, max: 3, about: Ratio V'/V of BV Ch 7 Sec 1 Fig 7}
---
table: hot_spots
title: Fatigue hot spots
about: One row for each detail whose hot spot stress ranges come from a model (BV). Ranges include the partial safety factors.
key: [hot_spot]
columns:
  hot_spot: {type: text, about: Name of the detail}
  hot_spot_z_m: {min: 0, max: 120, about: Height above the baseline}
  hot_spot_net_mm: {min: 1, max: 150, about: Net thickness of the element}
  yield_mpa: {min: 200, max: 1000, about: Least yield stress of the steel}
  space: {choices: [cargo_oil_tank, ballast_tank, dry_space], about: Space around it; dry_space for any other}
  weld_detail: {choices: [butt_parallel, butt_across, fillet_parallel, fillet_across, fillet_intermittent, cruciform_toe, root, edge_machined, edge_machine_cut, edge_hand_cut, edge_uncontrolled], about: 'Weld or cut edge at the hot spot, and its direction to the stress'}
  weld_toe_deg: {min: 10, max: 90, about: Mean angle of the weld toe. The book's figure serves where it is blank}
  misalignment_factor: {min: 1, max: 5, default: 1, about: 'Factor Km, where the misalignment is over that permitted'}
  toe_ground: {type: flag, default: false, about: The weld toe is ground and coated}
  laden_a_mpa: {min: 0, max: 3000, about: 'Range in load case a, at full load'}
  laden_b_mpa: {min: 0, max: 3000, about: 'Range in load case b, at full load'}
  laden_c_mpa: {min: 0, max: 3000, about: 'Range in load case c, at full load'}
  laden_d_mpa: {min: 0, max: 3000, about: 'Range in load case d, at full load'}
  ballast_a_mpa: {min: 0, max: 3000, about: 'Range in load case a, in ballast'}
  ballast_b_mpa: {min: 0, max: 3000, about: 'Range in load case b, in ballast'}
  ballast_c_mpa: {min: 0, max: 3000, about: 'Range in load case c, in ballast'}
---
table: pillars
title: Pillars
about: One row for each pillar (BV). Dimensions are net.
key: [pillar]
columns:
  pillar: {type: text, about: Name of the pillar}
  pillar_shape: {choices: [tube, box, built_up], about: Section. built_up is an I section}
  pillar_ends: {choices: [fixed, fixed_and_pinned, pinned], about: How its ends are held}
  pillar_x_m: {min: -30, max: 530, about: Forward of the aft end of the rule length}
  pillar_length_m: {min: 0.3, max: 30, about: Span}
  pillar_depth_mm: {min: 30, max: 3000, about: 'Outside diameter, or overall depth'}
  pillar_web_mm: {min: 1, max: 150, about: Wall of a tube; thickness of the web or webs along the depth}
  pillar_width_mm: {min: 30, max: 3000, about: Overall width of a box or of the flanges}
  pillar_flange_mm: {min: 1, max: 150, about: Thickness of the flanges or walls along the width}
  material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material}
  yield_mpa: {min: 50, max: 1000, about: 'Least yield stress; of aluminium, the limit as welded'}
  supported_area_m2: {above: 0, max: 2000, about: Area of deck that it carries}
  supported_load_kpa: {above: 0, max: 1000, about: Still water pressure on that deck}
  load_from_above_kn: {min: 0, max: 200000, about: 'Factored loads of the pillars in line above, the nth times 0.9 to the power n but at least 0.478; 0 for none'}
  contact_area_cm2: {above: 0, max: 20000, about: Area in contact with the deck structure}
  seat_yield_mpa: {min: 50, max: 1000, about: Least yield stress of that structure}
  pillar_eccentricity_mm: {min: 0, max: 2000, default: 0, about: Offset of the load from the pillar's axis}
  head_moment_knm: {min: -50000, max: 50000, default: 0, about: Factored bending moment at the upper end}
  heel_moment_knm: {min: -50000, max: 50000, default: 0, about: 'That at the lower end, of the same sign where both bend it the same way'}
plausible:
  - holds: pillar_depth_mm > 2 * pillar_web_mm and (pillar_shape == "tube" or min(pillar_depth_mm, pillar_width_mm) > 2 * max(pillar_web_mm, pillar_flange_mm))
    blames: [pillar_web_mm, pillar_flange_mm]
    reason: The walls fill the section
---
table: struts
title: Struts between stiffeners
about: One row for each strut that joins two ordinary stiffeners (BV). Pressures include the partial safety factors.
key: [strut]
columns:
  strut: {type: text, about: Name of the strut}
  strut_spacing_m: {min: 0.05, max: 5, about: Spacing of the stiffeners}
  strut_span_m: {min: 0.1, max: 30, about: Their span}
  strut_length_m: {min: 0.1, max: 15, about: Length of the strut}
  strut_area_cm2: {above: 0, max: 2000, about: Its net area}
  strut_inertia_cm4: {above: 0, max: 1000000, about: Its least net moment of inertia}
  first_outer_kpa: {min: 0, max: 2000, about: Pressure outside the compartment at one end}
  second_outer_kpa: {min: 0, max: 2000, about: That at the other end}
  strut_inner_kpa: {min: 0, max: 2000, about: Pressure inside the compartment at mid-length}
