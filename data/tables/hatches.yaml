table: hatches
title: Cargo hatches
about: One row for each cargo hatch on an exposed deck.
key: [hatch]
columns:
  hatch: {type: text, aliases: [hatch no, hatchway], about: Name or number of the hatch}
  hatch_position:
    choices: [position_1, position_2]
    synonyms: {position_1: ['1'], position_2: ['2']}
    about: Load line position of the deck
  cover_type:
    choices: [single_skin, double_skin, pontoon, wooden]
    about: 'Gasketed steel cover with one or two skins; or, under tarpaulins, steel pontoons or boards on portable beams'
  cover_material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material of cover and coaming}
  hatch_x_m: {min: 0, max: 500, about: Middle of the hatch from the aft end of the rule length}
  hatch_length_m: {above: 0, max: 120, about: Length of the coaming}
  hatch_breadth_m: {above: 0, max: 70, about: "Breadth b' of the coaming"}
  local_deck_breadth_m: {above: 0, max: 130, about: "Breadth B' of the weather deck at the hatch"}
  coaming_height_mm: {min: 0, max: 6000, about: 'Height of the coaming above the deck, 0 for a flush hatch'}
  coaming_end_weld_mm: {min: 0, max: 5000, about: Length of full-penetration weld at the toes of the side coamings' end brackets}
  foremost_hatch: {type: flag, about: This is No. 1 hatch}
  behind_forecastle: {type: flag, default: false, about: Sheltered by a forecastle that meets KR Pt 7 Ch 3}
  on_raised_deck: {type: flag, default: false, about: 'At least one standard height above the freeboard deck (position 1) or the lowest position 2 deck'}
  excess_freeboard: {type: flag, default: false, about: The freeboard exceeds the uncorrected tabular one by a standard height or more}
  closes_tank: {type: flag, default: false, about: The space below carries ballast or liquid cargo}
  cargo_load_kpa: {min: 0, max: 300, about: 'Uniform static cargo load on the cover, 0 for none'}
  lashed_cargo_t: {min: 0, max: 10000, about: 'Mass of the cargo lashed on one cover, 0 for none'}
  cover_mass_t: {above: 0, max: 1000, about: Mass of one cover}
  project_cargo: {type: flag, default: false, about: Large or bulky items are lashed to the cover}
  wheel_loads: {type: flag, default: false, about: Vehicles run on the cover}
  loose_deck_cargo: {type: flag, default: false, about: 'Timber, coal, coke or the like is carried on deck'}
  fe_analysed: {type: flag, default: false, about: 'The stresses come from finite elements, not from a beam or grillage model'}
  greatest_girder_span_m: {above: 0, max: 70, about: Greatest span of the cover's girders or portable beams}
  cover_deflection_mm: {above: 0, max: 1000, about: Deflection under the book's vertical weather load}
  bearing_width_mm: {above: 0, max: 1000, about: Least width of the surfaces on which the cover rests}
  gaskets_omitted: {type: flag, default: false, about: Container hold with covers that are not weathertight}
  deck_above_base_m: {above: 0, max: 60, about: 'Without gaskets: height H(x) of the deck above the base line'}
  minimum_freeboard_m: {above: 0, max: 20, about: 'Without gaskets: least freeboard by Load Line regulation 28'}
  panel_gap_mm: {min: 0, max: 500, about: 'Without gaskets: gap between cover panels, 0 for a single panel'}
  gutter_height_mm: {min: 0, max: 1000, about: 'Without gaskets: height of the labyrinths or gutter bars'}
  coaming_gap_mm: {min: 0, max: 200, about: 'Without gaskets: gap between cover and coaming top'}
  anti_lift_omitted: {type: flag, default: false, about: Tall transverse guides stand in for anti-lifting devices}
  guide_height_mm: {above: 0, max: 5000, about: Height of those guides}
  guide_reach_mm: {above: 0, max: 70000, about: Greatest distance e from the guides' inner edges to the ends of the cover's edge plate}
  guide_clearance_mm: {min: 0, max: 200, about: Total clearance s of the guides}
  stopper_rise_mm: {min: 0, max: 3000, about: Distance d from the cover's supports to the top of the transverse stopper}
  skirt_height_mm: {above: 0, max: 3000, about: Height of the cover's edge plate}
plausible:
  - holds: hatch_breadth_m <= local_deck_breadth_m
    blames: [hatch_breadth_m, local_deck_breadth_m]
    reason: The hatch is wider than the deck
  - holds: hatch_x_m <= 1.05 * rule_length_m
    blames: [hatch_x_m]
    reason: The hatch lies forward of the ship
---
table: hatch_members
title: Members of hatch covers and coamings
about: One row for each plate, stiffener, girder, stay or set of stoppers to be judged. Fill the columns that its kind uses.
parent: hatches
key: [hatch, hatch_member]
columns:
  hatch: {type: text, about: The hatch}
  hatch_member: {type: text, about: Name of the member}
  member_kind:
    choices: [top_plating, lower_plating, stiffener, lower_stiffener, web_stiffener, girder, skirt,
      coaming_plate, coaming_stiffener, coaming_stay, stoppers]
    about: 'Kind of member. A web stiffener holds a girder''s web against buckling; stoppers are those that take the load on one face'
  member_x_m: {min: 0, max: 500, about: 'Middle of the member from the aft end of the rule length; a long side coaming in parts of up to 0.15 L'}
  facing: {choices: [unprotected_front, protected_front, side, aft_end], about: 'Face of the hatch, for skirts, coamings and stoppers'}
  above_waterline_m: {min: 0, max: 60, about: Height z of the member's middle above the summer load line}
  member_yield_mpa: {min: 100, max: 1000, about: Specified yield stress}
  gross_thickness_mm: {min: 2, max: 100, about: 'Thickness of the plate or web, with its corrosion addition'}
  spacing_mm: {min: 50, max: 10000, about: Spacing of the stiffeners; for a stay that of the stays}
  span_m: {above: 0, max: 70, about: Span of a stiffener or girder; height of a stay}
  end_fixity: {choices: [clamped, simple, sniped], about: 'Clamped at both ends, simply supported at one or both, or sniped (a coaming stiffener''s end span)'}
  stiffener_profile: {choices: [flat_bar, bulb, angle, tee, u_type], about: Section of a stiffener}
  web_height_mm: {min: 20, max: 5000, about: Height of the web; depth of a stay at the deck}
  net_modulus_cm3: {above: 0, max: 1000000, about: Net section modulus with attached plating at mid-span; of a stay at the deck}
  net_shear_area_cm2: {above: 0, max: 5000, about: Net shear area}
  net_inertia_cm4: {above: 0, max: 100000000, about: Net moment of inertia at mid-span}
  girder_flange: {type: flag, about: The top plating is also the flange of a girder}
  weather_stress_mpa: {min: 0, max: 1000, about: Greatest normal stress in that plating under the weather load}
  cargo_stress_mpa: {min: 0, max: 1000, about: Greatest normal stress in that plating under the uniform cargo load}
  non_structural: {type: flag, default: false, about: The lower plating is not counted as a strength member}
  girder_spacing_m: {above: 0, max: 40, about: Breadth of cover that the girder carries}
  parallel_to_stiffeners: {type: flag, about: The girder runs the same way as the stiffeners}
  flange_breadth_mm: {min: 0, max: 10000, about: Breadth of the girder's flange}
  flange_free_span_m: {min: 0, max: 70, about: Distance between the lateral supports of that flange}
  tapered: {type: flag, default: false, about: The section shrinks smoothly towards the ends}
  taper_length_m: {above: 0, max: 35, about: Length of the tapered part at one end}
  end_modulus_cm3: {above: 0, max: 1000000, about: Net section modulus at the tapered end}
  end_inertia_cm4: {above: 0, max: 100000000, about: Net moment of inertia at the tapered end}
  uniform_modulus_cm3: {above: 0, max: 1000000, about: Net modulus that a girder of constant section would need}
  uniform_inertia_cm4: {above: 0, max: 100000000, about: Net inertia that a member of constant section would need}
  plate_at_snipe_mm: {min: 2, max: 100, about: Gross thickness of the coaming plate at a sniped stiffener end}
  plastic_ratio: {min: 1, max: 1.9, about: 'Plastic over elastic modulus of a coaming stiffener, where it has been worked out'}
  stay_design: {choices: [flanged_beam, other], about: 'A plain beam with a flange, or a shape that needs a stress analysis'}
  weld_throat_mm: {above: 0, max: 50, about: Throat of the fillet welds between stay and deck}
  toe_weld_length_mm: {min: 0, max: 5000, about: Length of penetration weld at the stay's toe}
  exposed_area_m2: {above: 0, max: 200, about: Area of the cover's face whose sea load the stoppers take}
  stopper_yield_force_kn: {above: 0, max: 200000, about: 'Total force that brings the stoppers, their welds or their seats to yield'}
  member_tensile_mpa: {min: 150, max: 1200, about: 'PRS: specified tensile strength'}
  gross_modulus_cm3: {above: 0, max: 1000000, about: 'PRS: section modulus as built'}
  gross_inertia_cm4: {above: 0, max: 100000000, about: 'PRS: moment of inertia as built'}
  plate_side_modulus_cm3: {above: 0, max: 5000000, about: 'PRS: section modulus at the compressed plating'}
  spans_coamings: {type: flag, about: 'PRS: the member rests only on the coamings'}
  adjoining_span_m: {min: 0, max: 70, about: 'PRS: span of the stiffener beyond the girder, 0 at the cover''s edge'}
  weld_area_cm2: {above: 0, max: 2000, about: 'PRS: area of the weld between stiffener and girder'}
  section_from_end_m: {min: 0, max: 35, default: 0, about: 'PRS: distance of the stiffener''s web section from its end'}
  stiffeners_from_end: {type: integer, min: 0, max: 100, default: 0, about: 'PRS: stiffeners crossed between the girder''s end and its web section'}
  part_ii_pressure: {choices: [p3, p7, p8, p9, p12, p13, p15], about: 'PRS: the design pressure that governs'}
  part_ii_pressure_kpa: {min: 0, max: 1000, about: 'PRS: greatest design pressure from Part II, before any reduction for restricted service'}
  part_ii_thickness_mm: {above: 0, max: 100, about: 'PRS: plate thickness that Part II requires'}
  part_ii_modulus_cm3: {above: 0, max: 1000000, about: 'PRS: section modulus that Part II requires'}
  part_ii_corrosion_factor: {min: 1, max: 2, about: 'PRS: corrosion coefficient w_k'}
  part_ii_corrosion_mm: {min: 0, max: 6, about: 'PRS: corrosion addition t_k'}
  part_ii_weld_corrosion_cm2: {min: 0, max: 100, about: 'PRS: corrosion addition a_k of the weld area'}
  part_ii_critical_stress_mpa: {above: 0, max: 1000, about: 'PRS: critical buckling stress of the attached plating'}
plausible:
  - holds: 2 * taper_length_m <= span_m
    blames: [taper_length_m]
    reason: The two tapers are longer than the span
  - holds: member_x_m <= 1.05 * rule_length_m
    blames: [member_x_m]
    reason: The member lies forward of the ship
---
table: ships
columns:
  freeboard_type: {choices: [A, B, B-60, B-100], about: Type of freeboard under the Load Line Convention}
