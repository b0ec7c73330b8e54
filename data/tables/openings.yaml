table: ships
columns:
  near_sheltered_water: {type: flag, default: false, about: 'KR: a coastal ship that keeps within a round trip of 2 hours from smooth water'}
  combat_ship: {type: flag, about: 'PRS: a combat ship rather than a support ship'}
---
table: bulwarks
title: Bulwarks
about: One row for each run of bulwark.
key: [bulwark]
columns:
  bulwark: {type: text, about: Name of the run}
  barrier_deck: {choices: [freeboard, superstructure, other], about: The deck that it stands on}
  barrier_height_mm: {min: 100, max: 6000, about: Height above the deck}
  lower_height_claimed: {type: flag, default: false, about: 'The full height would hinder the working of the ship, and other protection is given'}
  bulwark_thickness_mm: {min: 1, max: 40, about: Thickness of the plating}
  bulwark_stay_spacing_m: {min: 0.2, max: 10, about: Greatest spacing of the stays}
  bulwark_stay_modulus_cm3: {above: 0, max: 20000, about: 'BV: section modulus of a stay at the deck, counting only what is welded to it'}
  house_side_rule_mm: {min: 3, max: 40, about: 'BV, above 1100 mm: gross thickness that a superstructure side would need there'}
  near_stem: {type: flag, about: 'BV: it lies within 0.07 L of the fore end'}
  timber_deck: {type: flag, default: false, about: The deck carries timber cargo}
---
table: guard_rails
title: Guard rails
about: One row for each run of guard rail.
key: [guard_rail]
columns:
  guard_rail: {type: text, about: Name of the run}
  barrier_deck: {choices: [freeboard, superstructure, other], about: The deck that it stands on}
  barrier_height_mm: {min: 100, max: 6000, about: Height above the deck}
  lower_height_claimed: {type: flag, default: false, about: 'The full height would hinder the working of the ship, and other protection is given'}
  rail_courses: {type: integer, min: 1, max: 20, about: 'Number of courses, the top one included'}
  lowest_gap_mm: {min: 10, max: 2000, about: Opening below the lowest course}
  course_gap_mm: {min: 10, max: 2000, about: Greatest distance between the other courses}
  stanchion_spacing_m: {min: 0.2, max: 20, about: Greatest spacing of the stanchions}
  stanchion_support: {choices: [stay, broad, none], about: 'A bracket or stay, a flat stanchion of extra breadth, or neither'}
  supported_every: {type: integer, min: 1, max: 50, about: '3 where every third stanchion is so supported, and so on'}
  stanchion_breadth_ratio: {min: 1, max: 10, about: Breadth of a broad stanchion over that of a normal one}
---
table: deck_wells
title: Wells and freeing ports
about: One row for each well, on the side with less port area. A wide deckhouse or a screen bulkhead divides a well in two.
key: [deck_well]
columns:
  deck_well: {type: text, about: Name of the well}
  well_deck: {choices: [freeboard, superstructure], about: A raised quarterdeck counts as freeboard deck}
  well_length_m: {min: 0.5, max: 500, about: Length of bulwark in the well}
  well_bulwark_height_m: {min: 0.1, max: 6, about: Its mean height}
  sheer_ratio: {min: 0, max: 10, about: 'Mean sheer over the standard sheer, 0 where there is none'}
  freeing_area_m2: {min: 0, max: 500, about: 'Area of the ports on one side, less their bars'}
  low_half_area_m2: {min: 0, max: 500, about: The part of it in the half of the well's length where the sheer is lower}
  well_obstruction:
    choices: [none, broken, continuous, freeboard_trunk]
    about: 'Hatch coamings or trunk along the well. A freeboard trunk counts in the freeboard or is at least 0.6 B wide'
  obstruction_breadth_m: {min: 0.5, max: 130, about: Breadth of those hatches or that trunk}
  free_flow_area_m2: {min: 0, max: 2000, about: 'Net area of the gaps in a broken obstruction, up to the height of the bulwark'}
  open_rail_share: {min: 0, max: 1, default: 0, about: Share of the exposed freeboard deck's length that has open rails}
  well_above_deck_m: {min: 0, max: 30, about: 'Height of the well''s deck above the freeboard deck, where that enters'}
  open_space_length_m: {min: 0, max: 300, default: 0, about: Length of a superstructure space that is open to the well}
  open_end_breadth_m: {min: 0.1, max: 130, about: Breadth of the openings in its end bulkhead}
  open_space_port_area_m2: {min: 0, max: 200, about: Area of its own ports on one side}
  standard_house_height_m: {min: 1.8, max: 2.3, about: 'KR, open superstructure: standard height under the Load Line Convention'}
plausible:
  - holds: low_half_area_m2 <= freeing_area_m2
    blames: [low_half_area_m2, freeing_area_m2]
    reason: Half of the well has more port area than the whole
  - holds: freeing_area_m2 <= well_length_m * well_bulwark_height_m
    blames: [freeing_area_m2]
    reason: The ports are larger than the bulwark
  - holds: obstruction_breadth_m <= breadth_m
    blames: [obstruction_breadth_m]
    reason: The hatch or trunk is wider than the ship
---
table: crew_walkways
title: Crew walkways
about: One row for each protected way along the weather deck (KR).
key: [crew_walkway]
columns:
  crew_walkway: {type: text, about: Name of the way}
  walkway_route: {choices: [midship, bow, stern], about: 'Where it leads: quarters amidships, or an end of the ship'}
  walkway_arrangement:
    choices: [a, b, c1, c2, c3, c4, d1, d2, d3, d4, e, f1, f2, f3, f4, f5]
    about: 'Letter and place in Guidance Table 4.4.3: a passage below deck, b gangway, c walkway, d lifeline, e and f tanker gangway and walkway'
  walkway_width_m: {min: 0.1, max: 10, about: Clear width}
  walkway_headroom_m: {min: 0.5, max: 10, about: Clear height of a passage below deck}
  walkway_rail_height_mm: {min: 100, max: 3000, about: Height of its rails}
  walkway_stanchion_spacing_m: {min: 0.2, max: 50, about: Greatest spacing of its stanchions}
  lifeline_diameter_mm: {min: 1, max: 100, about: Diameter of a lifeline}
  walkway_exposed_length_m: {min: 1, max: 500, about: Length of exposed deck that it crosses}
  walkway_exit_spacing_m: {min: 1, max: 500, about: Greatest distance between openings to the deck}
  walkway_shelter_spacing_m: {min: 1, max: 500, about: 'Greatest distance between shelters, or the whole length with none'}
  low_tanker_freeboard: {type: flag, about: 'Tankers: the freeboard is at most the type A freeboard plus one standard superstructure height'}
---
table: doorways
title: Doorways
about: One row for each weather door of a casing, companionway, superstructure or deckhouse.
key: [doorway]
columns:
  doorway: {type: text, about: Name of the door}
  doorway_kind: {choices: [machinery_casing, inner_casing_door, companionway, house], about: 'House: a bridge, poop or deckhouse that guards a way below'}
  doorway_position:
    choices: [position_1, position_2, higher]
    synonyms: {position_1: ['1'], position_2: ['2']}
    about: 'Load line position, or a deck above those'
  sill_height_mm: {min: 0, max: 2000, about: Height of the sill above the deck or its sheathing}
  access_from_above: {type: flag, about: The house can also be entered from the deck above}
  double_door: {type: flag, about: A second weathertight door lies between it and the machinery space}
  on_sunken_deck: {type: flag, about: 'PRS: its weather deck lies below the line of the open deck'}
plausible:
  - holds: sill_height_mm == 0 or sill_height_mm >= 5
    blames: [sill_height_mm]
    reason: The height seems to be in metres
---
table: tight_doors
columns:
  stamped_leaf: {type: flag, default: false, about: 'PRS, superstructure: the leaf is stamped'}
  part_ii_thickness_mm: {min: 1, max: 60, about: 'PRS, superstructure: least thickness that Part II asks of the leaf'}
---
table: vent_pipes
title: Ventilators and air pipes
about: One row for each ventilator or air pipe on deck, or set of like ones.
key: [vent_pipe]
columns:
  vent_pipe: {type: text, about: Name of the ventilator or pipe}
  vent_kind: {choices: [ventilator, air_pipe], about: Kind of pipe}
  vent_position:
    choices: [position_1, position_2, higher, open_superstructure]
    synonyms: {position_1: ['1'], position_2: ['2']}
    about: 'Load line position, a deck above those, or the length that passes through a superstructure that is not enclosed'
  vent_height_mm: {min: 50, max: 30000, about: Height of the coaming or pipe above the deck}
  vent_diameter_mm: {min: 20, max: 6000, about: Outside diameter}
  vent_wall_mm: {min: 1, max: 50, about: Gross thickness of the wall}
  vent_closure: {choices: [attached, stowed, none], about: 'Weathertight cover: permanently attached, stowed close by, or none'}
  serves_machinery: {type: flag, about: 'BV: it must keep supplying the machinery space or emergency generator'}
  serves_open_space: {type: flag, default: false, about: It serves only a space that is not enclosed}
  vent_head: {choices: [cowl, upright_cylinder, rotating_mushroom, other], about: 'KR: form of the head'}
  cowl_housing_mm: {min: 0, max: 3000, about: 'KR: length over which a cowl fits its coaming'}
  vent_x_m: {min: -30, max: 530, about: 'KR: forward of the aft end of the rule length'}
  vent_deck_height_m: {min: 0, max: 80, about: 'KR fore deck: height of the deck above the summer load line'}
  vents_fore_peak: {type: flag, about: 'KR, contracts before 2004: it serves a space that reaches forward of the collision bulkhead'}
  behind_breakwater: {type: flag, default: false, about: 'KR fore deck: it stands right behind a breakwater or forecastle'}
  vent_nominal_mm: {min: 15, max: 6000, about: 'KR fore deck: nominal size, 200 for 200A'}
  head_area_cm2: {min: 10, max: 300000, about: 'KR fore deck: largest projected area of the head'}
  head_centre_mm: {min: 50, max: 32000, about: 'KR fore deck: height of the centre of that area above the deck'}
  vent_yield_mpa: {min: 150, max: 1000, about: 'KR fore deck: yield stress of the pipe'}
  vent_bracket_count: {type: integer, min: 0, max: 16, about: 'KR fore deck: radial brackets, 0 with none'}
  vent_bracket_height_mm: {min: 20, max: 10000, about: Their height}
  vent_bracket_length_mm: {min: 20, max: 5000, about: Their length along the deck}
  vent_bracket_thickness_mm: {min: 1, max: 50, about: Their gross thickness}
  bracketed_stress_mpa: {min: 0, max: 3000, about: 'KR fore deck: greatest net bending stress in the bracketed length, from the designer'}
plausible:
  - holds: 2 * vent_wall_mm < vent_diameter_mm
    blames: [vent_wall_mm, vent_diameter_mm]
    reason: The wall fills the pipe
  - holds: vent_bracket_height_mm <= min(vent_height_mm, head_centre_mm)
    blames: [vent_bracket_height_mm]
    reason: The brackets rise above the pipe or the centre of its head
---
table: manhole_covers
title: Manhole covers
about: One row for each manhole or flush scuttle, or set of like ones.
key: [manhole_cover]
columns:
  manhole_cover: {type: text, about: Name of the manhole}
  manhole_cover_mm: {min: 1, max: 80, about: 'PRS: thickness of the cover'}
  manhole_plating_mm: {min: 1, max: 80, about: 'PRS: thickness of the plating around it'}
---
table: garbage_chutes
title: Garbage chutes
about: One row for each chute through the shell (BV).
key: [garbage_chute]
columns:
  garbage_chute: {type: text, about: Name of the chute}
  chute_diameter_mm: {min: 20, max: 2000, about: Outside diameter}
  chute_wall_mm: {min: 1, max: 50, about: 'Least wall thickness, up to and including the cover'}
  chute_end_height_m: {min: -20, max: 50, about: Height of the inboard end above the summer load line}
  chute_end_offset_m: {min: 0, max: 65, about: Its distance from the centreline}
---
table: hull_transducers
title: Transducers
about: One row for each transducer in the shell (BV).
key: [hull_transducer]
columns:
  hull_transducer: {type: text, about: Name of the transducer}
  transducer_space: {choices: [own_box, ballast_tank, main_compartment, fuel_tank], about: 'Where it is. A cofferdam counts as its own box, any oil tank as a fuel tank'}
  transducer_test_head_m: {min: 0, max: 300, about: Head of water at which the whole set was tested}
