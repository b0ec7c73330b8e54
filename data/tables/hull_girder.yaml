table: ships
columns:
  waterline_length_m: {above: 0, max: 520, about: Extreme length on the summer load waterline}
  stem_to_rudder_m: {above: 0, max: 520, about: 'On that waterline, from the stem to the back of the rudder post, or else to the centre of the stock'}
  no_rudder_stock: {type: flag, default: false, about: 'Steered without a rudder stock, as by azimuth thrusters'}
  alternate_loading: {type: flag, default: false, about: Designed for light and heavy cargo in alternate holds}
  heated_cargo: {type: flag, default: false, about: Intended for heated cargoes}
  waterplane_coefficient: {min: 0.4, max: 1, about: Waterplane coefficient at the summer draught}
  bow_flare_area_m2: {min: 0, max: 5000, about: 'Flare area As of BV Ch 5 Sec 2 Fig 7. Needed from 120 to 200 m at 17.5 knots or more'}
  light_ballast_draught_m: {above: 0, max: 25, about: Draught amidships in light ballast}
  full_load_gm_m: {above: 0, max: 40, about: Metacentric height at full load}
  ballast_gm_m: {above: 0, max: 40, about: Metacentric height in ballast}
  full_load_roll_radius_m: {above: 0, max: 60, about: Roll radius of gyration at full load}
  ballast_roll_radius_m: {above: 0, max: 60, about: Roll radius of gyration in ballast}
  bottom_material_factor: {min: 0.5, max: 1.3, about: Material factor k of the bottom}
  section_modulus_bottom_m3: {above: 0, max: 400, about: Gross midship section modulus at bottom}
  midship_inertia_m4: {above: 0, max: 5000, about: Gross midship moment of inertia about the horizontal neutral axis}
  small_openings_deducted: {type: flag, default: false, about: 'All small openings were deducted from the section moduli, which earns 3 %'}
---
table: hull_sections
title: Hull sections
about: One row for each transverse section whose strength is checked. Its steel is listed in section_plates and section_longitudinals.
key: [hull_section]
columns:
  hull_section: {type: text, about: 'Name or frame number, the same as transverse_section in the gaugings'}
  section_x_m: {min: 0, max: 500, about: Distance forward of the aft end of the rule length}
  strength_deck_z_m: {above: 0, max: 70, about: Height of the strength deck at side above the baseline}
  gross_modulus_deck_m3: {above: 0, max: 300, about: 'Gross section modulus at deck, where the plates are not listed'}
  gross_modulus_bottom_m3: {above: 0, max: 400, about: 'Gross section modulus at bottom, where the plates are not listed'}
  section_deck_factor: {min: 0.5, max: 1.3, about: 'Material factor k of the deck, where the plates are not listed'}
  section_bottom_factor: {min: 0.5, max: 1.3, about: 'Material factor k of the bottom, where the plates are not listed'}
  still_water_hogging_knm: {min: 0, max: 30000000, about: Design still water hogging moment at sea}
  still_water_sagging_knm: {min: -30000000, max: 30000000, about: 'Design still water sagging moment at sea, with either sign. 0 if the ship always hogs'}
  harbour_moment_knm: {min: -50000000, max: 50000000, about: 'Greatest still water moment allowed in harbour, hogging or sagging'}
  still_water_shear_positive_kn: {min: 0, max: 600000, about: Design positive still water shear force at sea}
  still_water_shear_negative_kn: {min: -600000, max: 600000, about: 'Design negative still water shear force at sea, with either sign'}
  harbour_shear_kn: {min: -800000, max: 800000, about: 'Greatest still water shear force allowed in harbour, in either direction'}
  shear_arrangement:
    choices: [single_side, double_side, double_side_one_bulkhead, single_side_two_bulkheads, double_side_two_bulkheads, other]
    about: The walls that run from the bottom to the strength deck
  direct_shear_stress_mpa: {above: 0, max: 600, about: 'Greatest hull girder shear stress from a thin-walled beam or finite element model, with torsion where the deck has large openings'}
  deck_opening_breadth_ratio: {min: 0, max: 1, about: 'Breadth of the deck openings over that of the deck, b/B0. 0 for a closed deck'}
  deck_opening_length_ratio: {min: 0, max: 1, about: 'Length of the opening over the distance between the middles of the cross decks, lA/l0'}
  warping_stress_mpa: {min: 0, max: 500, about: 'Greatest warping stress under the wave torque, from a direct calculation'}
  torsion_centre_z_m: {min: -60, max: 60, about: Height of the centre of torsion above the baseline}
  small_openings_breadth_m: {min: 0, max: 60, default: 0, about: 'Total breadth of the small openings left undeducted, in the deck or the bottom, whichever has more'}
  large_openings_breadth_m: {min: 0, max: 130, about: Total breadth of the large openings beside them}
  shear_hold_length_m: {above: 0, max: 100, about: Length between bulkheads of the hold or centre tank at the section}
  shear_hold_breadth_m: {above: 0, max: 130, about: 'Breadth of the ship at mid-hold; with two longitudinal bulkheads, that of the centre tank'}
  shear_hold_cargo_t: {min: 0, max: 100000, about: 'Cargo in that hold in alternate loading. Blank claims no shear correction'}
  shear_hold_draught_m: {above: 0, max: 35, about: Draught at mid-hold in that condition}
  flat_bottom_length_m: {above: 0, max: 100, about: Length of the flat part of the double bottom in that hold}
  flat_bottom_breadth_m: {above: 0, max: 130, about: Breadth of the flat part of the double bottom in that hold}
  centre_tank_excess_kn_m2: {min: 0, max: 600, about: 'With two longitudinal bulkheads: greatest excess of bottom pressure in the centre tank over the wing tanks'}
  centre_tank_floors: {type: integer, min: 0, max: 60, about: Number of floors in the centre tank}
plausible:
  - holds: section_x_m <= rule_length_m
    blames: [section_x_m]
    reason: The section lies forward of the rule length
---
table: section_plates
title: Plates of a hull section
about: One row for each continuous strake, as a line from one edge to the other. Give the whole section, or one side of a symmetrical one.
parent: hull_sections
key: [hull_section, section_plate]
columns:
  hull_section: {type: text, about: The section}
  section_plate: {type: text, about: Name of the strake}
  structure:
    choices: [deck_plating, lower_deck_plating, sheer_strake, side_shell, bilge_plating, bottom_plating, inner_bottom,
      inner_side, hopper_plating, longitudinal_bulkhead, girder, hatch_coaming, other]
    about: Kind of plate. deck_plating is the strength deck; the slope of a topside tank is other
  start_y_m: {min: -65, max: 65, about: 'One edge, from the centreline, positive to port'}
  start_z_m: {min: -3, max: 70, about: 'That edge, above the baseline'}
  end_y_m: {min: -65, max: 65, about: 'The other edge, from the centreline'}
  end_z_m: {min: -3, max: 70, about: 'The other edge, above the baseline'}
  curve_radius_m: {min: 0, max: 500, default: 0, about: 'Radius of a curved plate, which bulges outboard. 0 where it is flat'}
  gross_thickness_mm: {min: 2, max: 150, about: Thickness as built}
  design_addition_mm: {min: 0, max: 15, about: 'Corrosion addition in that thickness, where the designer proposed net scantlings. Blank takes the rule''s'}
  yield_mpa: {min: 50, max: 1000, about: 'Least yield stress; of aluminium, the limit as welded'}
  material: {choices: [steel, stainless_steel, clad_steel, aluminium], default: steel, about: Material of the plate and its longitudinals}
  framing: {choices: [longitudinal, transverse], about: Direction of its stiffeners}
  panel_spacing_m: {min: 0.05, max: 10, about: 'Spacing of its stiffeners; without any, the width between supports'}
  panel_span_m: {min: 0.05, max: 40, about: Length of a panel along the stiffeners}
  space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, gas_cofferdam, dry_bulk_hold, fresh_water_tank,
      mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well, accommodation, void, machinery_space, dry_space, sea, air]
    about: Space on one side
  other_space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, gas_cofferdam, dry_bulk_hold, fresh_water_tank,
      mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well, accommodation, void, machinery_space, dry_space, sea, air]
    about: Space on the other side; the same again for a plate inside one space
  zone: {choices: [upper, middle, lower], default: middle, about: 'upper: within 1.5 m of a tank top that is the weather deck. lower: within 3 m of the bottom of the tank or hold'}
  deducted_breadth_m: {min: 0, max: 30, default: 0, about: Breadth of openings to deduct from this strake}
  unsupported_hatch_girder: {type: flag, default: false, about: Part of a girder between hatchways that no bulkhead or primary member supports}
  hatch_girder_slenderness: {above: 0, max: 500, about: Span of that girder over its least radius of gyration}
  hatch_girder_spacing_ratio: {above: 0, max: 5, about: Ratio s/b1 of BV Ch 6 Sec 1 Fig 1 for that girder}
plausible:
  - holds: max(abs(start_y_m), abs(end_y_m)) <= 0.55 * breadth_m
    blames: [start_y_m, end_y_m]
    reason: The plate lies outside the ship's breadth. Measure y from the centreline
  - holds: abs(end_y_m - start_y_m) + abs(end_z_m - start_z_m) >= 0.01
    blames: [end_y_m, end_z_m]
    reason: The plate's two edges are at one point
  - holds: curve_radius_m == 0 or (end_y_m - start_y_m) ** 2 + (end_z_m - start_z_m) ** 2 <= 4 * curve_radius_m ** 2
    blames: [curve_radius_m]
    reason: The radius is too small to join the plate's edges
---
table: section_longitudinals
title: Longitudinals of a hull section
about: One row for each continuous longitudinal stiffener. Its spacing is that of its plate.
parent: hull_sections
key: [hull_section, longitudinal]
links: {section_plates: [hull_section, on_plate]}
columns:
  hull_section: {type: text, about: The section}
  longitudinal: {type: text, about: 'Name of the stiffener, unlike that of any plate'}
  on_plate: {type: text, about: The section_plate to which it is welded}
  foot_y_m: {min: -65, max: 65, about: 'Its foot, from the centreline, positive to port'}
  foot_z_m: {min: -3, max: 70, about: 'Its foot, above the baseline'}
  web_direction_deg: {min: -360, max: 360, about: 'Direction from foot to tip: 0 to port, 90 up, 180 to starboard, 270 down'}
  profile: {choices: [flat_bar, bulb, angle, tee], synonyms: {flat_bar: [fb], bulb: [hp, bulb flat], angle: [l], tee: [t]}, about: Shape}
  web_height_mm: {min: 30, max: 3000, about: 'Height of the web without the flange; of a bulb, the whole height'}
  web_thickness_mm: {min: 2, max: 150, about: Web thickness as built}
  flange_width_mm: {min: 0, max: 1500, about: Flange width of an angle or tee}
  flange_thickness_mm: {min: 0, max: 150, about: 'Flange thickness of an angle or tee, as built'}
  design_addition_mm: {min: 0, max: 15, about: 'Corrosion addition in that thickness, where the designer proposed net scantlings. Blank takes the rule''s'}
  yield_mpa: {min: 50, max: 1000, about: Least yield stress}
  span_m: {min: 0.1, max: 40, about: Span between supports}
  strutted: {type: flag, default: false, about: One or two struts divide the span equally}
  bounds_opening: {type: flag, default: false, about: It has plating on one side only}
  space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, gas_cofferdam, dry_bulk_hold, fresh_water_tank,
      mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well, accommodation, void, machinery_space, dry_space, sea, air]
    about: Space in which it stands
  zone: {choices: [upper, middle, lower], default: middle, about: 'Part of the tank or hold, as for plates'}
plausible:
  - holds: profile in ("flat_bar", "bulb") or min(flange_width_mm, flange_thickness_mm) > 0
    blames: [flange_width_mm, flange_thickness_mm]
    reason: An angle or tee has no flange
---
table: gaugings
links:
  hull_sections: [transverse_section]
  section_plates: [transverse_section, section_member]
  section_longitudinals: [transverse_section, section_member]
columns:
  section_member: {type: text, about: The section_plate or longitudinal of that transverse section on which the reading was taken}
  on_flange: {type: flag, default: false, about: 'The reading is on the flange of that longitudinal, not its web'}
---
table: load_points
title: Load points
about: One row for each foundation or other point whose design accelerations are checked.
key: [load_point]
columns:
  load_point: {type: text, about: Name of the point}
  point_loading: {choices: [full_load, ballast], about: Loading condition}
  point_x_m: {min: -30, max: 530, about: Forward of the aft end of the rule length}
  point_y_m: {min: -65, max: 65, about: From the centreline}
  point_z_m: {min: -3, max: 120, about: Above the baseline}
  local_waterline_breadth_m: {min: 0, max: 130, about: Breadth of the waterline there in that condition}
  design_longitudinal_m_s2: {min: 0, max: 100, about: Longitudinal acceleration designed for}
  design_transverse_m_s2: {min: 0, max: 100, about: Transverse acceleration designed for}
  design_vertical_m_s2: {min: 0, max: 100, about: 'Vertical acceleration designed for, without gravity'}
