table: vehicle_platforms
title: Ramps and movable decks
about: One row for each ramp or section of movable deck.
key: [vehicle_platform]
columns:
  vehicle_platform: {type: text, about: Name of the ramp or deck}
  platform_kind: {choices: [movable_deck, inner_ramp, external_ramp], about: Kind of structure}
  platform_x_m: {min: -60, max: 560, about: Forward of the aft end of the rule length}
  platform_y_m: {min: -65, max: 65, about: From the centreline}
  platform_z_m: {min: 0, max: 70, about: 'Above the baseline, at its highest'}
  platform_area_m2: {above: 0, max: 10000, about: Area that carries vehicles}
  platform_mass_t: {above: 0, max: 3000, about: Its own mass}
  vehicles_mass_t: {above: 0, max: 10000, about: Greatest total mass of the vehicles on it}
  greatest_axle_t: {above: 0, max: 300, about: Greatest mass on one axle}
  loaded_at_sea: {type: flag, about: 'Ramp: it carries vehicles at sea'}
  sea_acceleration_m_s2: {above: 0, max: 30, about: 'PRS: vertical acceleration there by Part II'}
  kerb_height_mm: {min: 0, max: 2000, about: 'PRS, ramp: height of the kerbs'}
  quay_pressure_t_m2: {above: 0, max: 500, about: 'PRS, external ramp: greatest pressure on the quay'}
  wire_suspended: {type: flag, about: It hangs on wires when in use or stowed}
  wire_breaking_kn: {above: 0, max: 50000, about: Breaking load of a suspension wire}
  wire_tension_kn: {above: 0, max: 50000, about: Its greatest tension under the rule's loads}
plausible:
  - holds: greatest_axle_t <= vehicles_mass_t
    blames: [greatest_axle_t, vehicles_mass_t]
    reason: One axle carries more than all the vehicles weigh
---
table: platform_cases
title: Load cases of ramps and movable decks
about: One row for the girders, and one for the supports, in each load case of the designer's calculation.
parent: vehicle_platforms
key: [vehicle_platform, platform_case, platform_part]
columns:
  vehicle_platform: {type: text, about: Name of the ramp or deck}
  platform_case:
    choices: [harbour, lifting, stowed, at_sea, overload_test]
    about: Loaded in harbour, lifted empty, stowed empty at sea, loaded at sea, or under test
  platform_part: {choices: [girders, supports], about: Supports include rigid suspensions and locking devices}
  platform_model: {choices: [beam, coarse_mesh, standard_mesh, fine_mesh], about: Kind of three-dimensional model}
  case_vertical_kpa: {above: 0, max: 1000, about: 'Total vertical load applied, with its factors, over the area'}
  case_transverse_kpa: {min: 0, max: 1000, about: The same across the ship}
  case_lengthwise_kpa: {min: 0, max: 1000, about: The same along the ship}
  platform_metal: {choices: [steel, aluminium], default: steel, about: Material}
  platform_yield_mpa: {min: 50, max: 1200, about: 'Yield stress; for aluminium, as welded'}
  case_normal_mpa: {min: 0, max: 2000, about: Greatest normal stress}
  case_shear_mpa: {min: 0, max: 2000, about: Greatest shear stress}
  case_equivalent_mpa: {min: 0, max: 2000, about: Greatest equivalent stress}
  hull_rule_stress_mpa: {above: 0, max: 500, about: 'PRS, deck girders: equivalent stress that Part II allows in transverse girders'}
  case_deflection_mm: {min: 0, max: 2000, about: Greatest deflection of the girders}
  case_span_m: {above: 0, max: 80, about: Span between the supports there}
---
table: platform_panels
title: Wheel loads on ramps and movable decks
about: One row for each plate panel, with its stiffener, under each kind of wheel (BV).
parent: vehicle_platforms
key: [vehicle_platform, wheel_panel]
columns:
  vehicle_platform: {type: text, about: Name of the ramp or deck}
  wheel_panel: {type: text, about: Name of the panel and vehicle}
  wheel_spacing_m: {above: 0, max: 3, about: 'Spacing of the stiffeners, the shorter side of the panel'}
  wheel_span_m: {above: 0, max: 15, about: 'Their span, its longer side'}
  wheel_plate_mm: {above: 0, max: 100, about: Gross thickness}
  wheel_addition_mm: {min: 0, max: 6, about: Its corrosion addition}
  wheel_modulus_cm3: {above: 0, max: 100000, about: Net section modulus of the stiffener}
  wheel_shear_area_cm2: {above: 0, max: 1000, about: Its net shear area}
  platform_metal: {choices: [steel, aluminium], default: steel, about: Material}
  platform_yield_mpa: {min: 50, max: 1200, about: 'Yield stress; for aluminium, as welded'}
  wheel_kind:
    choices: [car, van, truck, handling_machine, solid_tyre, trailer_leg]
    about: What stands on it. A solid_tyre is that of a handling machine
  axle_load_t: {above: 0, max: 300, about: 'Load on the axle; for a fork-lift, its whole loaded mass'}
  axle_wheel_count: {type: integer, min: 1, max: 16, about: Wheels on that axle}
  group_wheel_count: {type: integer, min: 1, max: 3, about: Wheels side by side in one group}
  group_half_width_m: {min: 0, max: 2, about: 'Two or three wheels: from the middle of the group to the middle of its outer wheel'}
  tyre_pressure_kpa: {min: 50, max: 10000, about: Tyre pressure. The book's figure serves where it is blank}
  print_area_m2: {above: 0, max: 2, about: Print of the group. Worked out from the tyre pressure where it is blank}
  print_width_m: {above: 0, max: 3, about: Width of that print across the stiffeners}
  axles_on_span: {type: integer, min: 1, max: 4, about: Like axles that can stand on one span together}
  axle_pitch_m: {above: 0, max: 15, about: Distance from one of them to the next}
plausible:
  - holds: wheel_spacing_m <= wheel_span_m
    blames: [wheel_spacing_m, wheel_span_m]
    reason: The spacing is greater than the span
  - holds: group_wheel_count <= axle_wheel_count
    blames: [group_wheel_count, axle_wheel_count]
    reason: The group has more wheels than its axle
---
table: helidecks
title: Helicopter decks
about: One row for each landing area, with its weakest panel, or each area for vertical replenishment.
key: [helideck]
columns:
  helideck: {type: text, about: Name of the area}
  helideck_kind: {choices: [deck, platform, vertrep], about: 'Part of a deck, a platform on legs, or an area for hovering only'}
  helicopter_mass_t: {above: 0, max: 60, about: Greatest mass of the helicopter}
  undercarriage: {choices: [wheels, skids, other], about: What it lands on}
  landing_gear_count: {type: integer, min: 2, max: 8, about: Landing gears. A group of wheels is one}
  landing_gear_load_t: {above: 0, max: 60, about: 'Load on one gear when parked, where the maker gives it'}
  gear_print_m2: {above: 0, max: 2, about: Print of one gear or whole skid. The book's figure serves where it is blank}
  skid_length_m: {above: 0, max: 10, about: Length of the print of a skid. The book's figure serves where it is blank}
  helicopter_parked: {type: flag, about: The area is also a garage zone}
  helideck_x_m: {min: -60, max: 560, about: Centre of gravity of the helicopter forward of the aft end of the rule length}
  helideck_y_m: {min: -80, max: 80, about: The same from the centreline}
  helideck_z_m: {above: 0, max: 120, about: The same above the baseline}
  landing_area_m2: {above: 0, max: 5000, about: 'Platform: the whole landing area'}
  helideck_mass_t: {above: 0, max: 2000, about: 'Platform: mass of its structure'}
  wind_front_m2: {above: 0, max: 2000, about: 'Platform: area seen from ahead. A third of the landing area where it is blank'}
  wind_side_m2: {above: 0, max: 2000, about: 'Platform: the same from the side'}
  helideck_metal: {choices: [steel, aluminium], default: steel, about: Material}
  helideck_yield_mpa: {min: 50, max: 1200, about: 'Yield stress; for aluminium, as welded'}
  helideck_spacing_m: {above: 0, max: 3, about: 'Spacing of the stiffeners, the shorter side of the panel'}
  helideck_span_m: {above: 0, max: 15, about: 'Their span, its longer side'}
  helideck_plate_mm: {above: 0, max: 100, about: Gross thickness}
  helideck_addition_mm: {min: 0, max: 6, about: Its corrosion addition}
  helideck_modulus_cm3: {above: 0, max: 100000, about: Net section modulus of a stiffener}
  helideck_shear_area_cm2: {above: 0, max: 1000, about: Its net shear area}
  plating_lambda: {above: 0, max: 1, about: 'Deck: the coefficient for hull girder stress of BV Ch 7 Sec 1 [3.3.1] or [3.4.1]'}
  hull_stress_mpa: {min: 0, max: 500, about: 'Deck: hull girder stress in the stiffener'}
  analysed_landing_kn: {above: 0, max: 5000, about: Force on one gear for which the girders were calculated}
  landing_normal_mpa: {min: 0, max: 2000, about: Greatest normal stress in the girders in that landing}
  landing_shear_mpa: {min: 0, max: 2000, about: Greatest shear stress in that landing}
  analysed_parked_kn: {above: 0, max: 5000, about: 'Garage zone: force on one gear for which the girders were calculated'}
  analysed_vertical_kn: {above: 0, max: 100000, about: 'Platform: total vertical force at sea for which it was calculated'}
  analysed_transverse_kn: {above: 0, max: 100000, about: 'Platform: the same across the ship'}
  analysed_lengthwise_kn: {above: 0, max: 100000, about: 'Platform: the same along the ship'}
  seagoing_normal_mpa: {min: 0, max: 2000, about: Greatest normal stress in the girders under the garage and platform loads}
  seagoing_shear_mpa: {min: 0, max: 2000, about: Greatest shear stress under them}
  obstruction_height_mm: {min: 0, max: 20000, about: 'Highest kerb, light, net edge, monitor or rail above the landing area'}
  has_hangar: {type: flag, about: 'PRS: a hangar serves it'}
  hangar_headroom_m: {min: 0, max: 20, about: 'Hangar: above the folded helicopter'}
  hangar_low_gap_m: {min: 0, max: 30, about: 'Hangar: least gap around it, up to 2 m above the deck'}
  hangar_high_gap_m: {min: 0, max: 30, about: 'Hangar: the same higher up'}
  hangar_door_headroom_m: {min: 0, max: 20, about: 'Hangar door: above the passing helicopter'}
  hangar_door_gap_m: {min: 0, max: 20, about: 'Hangar door: least gap at either side'}
  workshop_area_m2: {min: 0, max: 1000, about: Workshop in or beside the hangar}
  hauldown_fitted: {type: flag, about: 'PRS: it has a haul-down rope, a grid or a RAST system'}
plausible:
  - holds: helideck_spacing_m <= helideck_span_m
    blames: [helideck_spacing_m, helideck_span_m]
    reason: The spacing is greater than the span
