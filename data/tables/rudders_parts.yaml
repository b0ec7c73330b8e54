table: rudder_plates
title: Rudder plates
about: One row for each plate or web of a blade that is to be checked.
parent: rudders
key: [rudder, rudder_plate]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_plate: {type: text, about: Name of the plate}
  plate_role:
    choices: [side, top_bottom, nose, pintle_strake, stock_plate, housing_side, housing_band, web, end_web, main_web,
      sole_main_web, recess_main_web, housing_vertical_web, housing_horizontal_web, single_plate, arm]
    about: What the plate is. The rudders page of the manual describes each role
  panel_height_m: {above: 0, max: 5, about: 'Spacing of the horizontal webs or arms. For a web, of the side panel it bounds; for a top or bottom plate, its width'}
  panel_length_m: {above: 0, max: 8, about: Spacing of the vertical webs at the same panel}
  plate_thickness_mm: {min: 1, max: 300, about: Gross thickness as built}
  plate_yield_mpa: {min: 100, max: 1000, about: Specified yield stress}
  at_opening: {type: flag, about: 'Housing plates and main webs: the blade has an opening or recess here'}
  joins_flange: {type: flag, about: 'Top or bottom plate: it continues the coupling flange. Needed where a flange is on record'}
  adjoining_required_mm: {above: 0, max: 100, about: 'Top or bottom plate: thickness required of the side plating it meets. Blank takes the thickest side panel'}
  housing_web_spacing_mm: {min: 50, max: 5000, about: Distance between the two horizontal webs of the housing}
  housed_diameter_mm: {min: 10, max: 2500, about: 'Diameter of the stock or pintle in the housing (BV: the required diameter will do)'}
---
table: rudders
columns:
  aft_frame_spacing_m: {min: 0.2, max: 2, about: Spacing of the aft frames}
---
table: rudder_sections
title: Rudder blade sections
about: One row for each cross-section of a blade, arm or main piece that is to be checked.
parent: rudders
key: [rudder, blade_section]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  blade_section: {type: text, about: Name of the section}
  section_kind:
    choices: [blade, recess, stock_housing, flange_connection, arm, main_piece]
    about: Recess is at a cut-out of the blade. Arm and main_piece belong to single-plate rudders
  section_modulus_cm3: {above: 0, max: 5000000, about: 'Section modulus, with the breadth of plating that the book allows and open access holes left out'}
  section_shear_area_cm2: {above: 0, max: 50000, about: Area of the vertical webs}
  section_yield_mpa: {min: 100, max: 1000, about: Specified yield stress of the weakest steel in the section}
  section_moment_nm: {min: 0, max: 200000000, about: Bending moment here from the designer's calculation. Blank takes the blade's greatest}
  section_shear_n: {min: 0, max: 50000000, about: Shear force here from the designer's calculation. Blank takes the blade's greatest}
  section_has_opening: {type: flag, about: 'Stock housing: there is an opening not closed by a fully welded plate'}
  housing_top_height_m: {above: 0, max: 25, about: 'Stock housing: its upper edge above the lower edge of the blade'}
  depth_below_housing_top_m: {min: 0, max: 10, about: 'Stock housing: the section below that upper edge'}
  arm_spacing_m: {above: 0, max: 5, about: 'Arm: vertical spacing'}
  arm_reach_m: {above: 0, max: 10, about: 'Arm: from the stock axis to the trailing edge'}
  main_piece_diameter_mm: {min: 10, max: 2000, about: 'Main piece: diameter here'}
  at_blade_bottom: {type: flag, default: false, about: 'Main piece: this is the tapered lower end, on a spade rudder'}
plausible:
  - holds: depth_below_housing_top_m < housing_top_height_m
    blames: [depth_below_housing_top_m]
    reason: The section lies below the blade
---
table: rudder_bearings
title: Rudder bearings and pintles
about: One row for each stock or pintle bearing.
parent: rudders
key: [rudder, rudder_bearing]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_bearing: {type: text, about: Name of the bearing}
  bearing_place:
    choices: [lower_pintle, upper_pintle, neck, upper]
    about: Which support it is. A middle pintle counts as an upper one; the bearings of a simplex axle count as pintles
  bearing_material: {choices: [lignum_vitae, white_metal, synthetic, steel, bronze], about: 'Bush material. Synthetic means 60 to 70 Shore D (KR: any above 60)'}
  bearing_diameter_mm: {min: 10, max: 2500, about: 'Contact diameter, over the liner'}
  bearing_length_mm: {min: 10, max: 3000, about: Length of the bearing surface}
  bearing_clearance_mm: {min: 0, max: 30, about: Clearance on the diameter as built}
  bush_thickness_mm: {above: 0, max: 200, about: Thickness of the thinner of bush and liner}
  reaction_n: {min: 0, max: 50000000, about: 'Reaction from the designer''s calculation, used where ours lacks inputs'}
  approved_pressure_mpa: {above: 0, max: 50, about: A higher bearing pressure that the society has accepted on tests}
  reduced_clearance_proven: {type: flag, default: false, about: The maker's advice and a service record support less than 1.5 mm}
  pintle_diameter_mm: {min: 10, max: 2000, about: Diameter of the pintle without its liner}
  pintle_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the pintle}
  pintle_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the pintle}
  housing_length_mm: {min: 10, max: 3000, about: Length of the pintle's housing in the gudgeon}
  housing_thickness_mm: {above: 0, max: 1000, about: 'Wall thickness of the gudgeon (PRS: with its bush)'}
plausible:
  - holds: reaction_n > 0 or bearing_place == "upper"
    blames: [reaction_n]
    reason: A pintle or neck bearing always carries load
---
table: rudder_supports
title: Rudder horns, sole pieces and trunks
about: One row for each cross-section that is to be checked.
parent: rudders
key: [rudder, support_section]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  support_section: {type: text, about: Name of the section}
  support_kind: {choices: [horn, solid_horn, sole_piece, trunk], about: What the section belongs to}
  support_lever_m: {min: 0, max: 20, about: 'Distance from the middle of the lower pintle or, for a trunk, of the neck bearing'}
  support_modulus_cm3: {above: 0, max: 10000000, about: Section modulus against sideways bending}
  support_vertical_modulus_cm3: {above: 0, max: 10000000, about: 'Sole piece: section modulus against vertical bending'}
  support_shear_area_mm2: {min: 100, max: 10000000, about: Shear area against the sideways force}
  support_yield_mpa: {min: 100, max: 1500, about: Specified yield stress}
  support_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength}
  support_torsion_lever_m: {min: 0, max: 10, about: 'Horn: from the stock axis to the centre of this section'}
  support_enclosed_area_m2: {above: 0, max: 30, about: 'Horn: mean area enclosed by the wall'}
  support_wall_mm: {min: 1, max: 500, about: 'Horn: least wall thickness'}
  trunk_fillet_radius_mm: {min: 0, max: 1000, about: 'Trunk: radius of the shoulder at the shell or skeg'}
---
table: rudder_axles
title: Simplex rudder axles
about: One row for the fixed axle of a simplex rudder.
parent: rudders
key: [rudder, rudder_axle]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_axle: {type: text, about: Name of the axle}
  axle_span_m: {above: 0, max: 25, about: Length l between the axle's end supports}
  axle_upper_offset_m: {above: 0, max: 10, about: 'Dimension a of the book''s sketch, from an end support to the nearer blade bearing'}
  axle_lower_offset_m: {above: 0, max: 10, about: 'Dimension b, the same at the other end'}
  axle_diameter_mm: {min: 10, max: 2000, about: Diameter at the lower blade bearing}
  axle_upper_diameter_mm: {min: 10, max: 2000, about: Least diameter from the flange to the upper blade bearing}
  axle_middle_diameter_mm: {min: 10, max: 2000, about: Least diameter between the blade bearings}
  axle_yield_mpa: {min: 100, max: 1500, about: Specified yield stress}
  axle_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength}
  axle_coated: {type: flag, default: false, about: The upper part has a special coating against corrosion}
  propeller_post_area_cm2: {above: 0, max: 20000, about: Sectional area that BV Ch 8 Sec 2 requires of the propeller post}
  axle_bearing_length_mm: {min: 10, max: 3000, about: Length of the shorter blade bearing}
  axle_flange_thickness_mm: {above: 0, max: 600, about: Thickness of the flange to the hull}
  axle_bolt_count: {type: integer, min: 0, max: 60, about: Fitted bolts in that flange}
  axle_bolt_diameter_mm: {above: 0, max: 400, about: Shank diameter of those bolts}
  axle_bolt_edge_mm: {above: 0, max: 1000, about: From bolt axis to flange edge}
  axle_fillet_radius_mm: {min: 0, max: 1000, about: Radius between axle and flange}
  axle_housing_length_mm: {min: 10, max: 3000, about: Length of the cone in the sole piece}
plausible:
  - holds: axle_upper_offset_m + axle_lower_offset_m < axle_span_m
    blames: [axle_span_m, axle_upper_offset_m, axle_lower_offset_m]
    reason: The two bearings do not fit within the span
---
table: rudder_carriers
title: Rudder carriers
about: One row for the thrust bearing that carries a rudder.
parent: rudders
key: [rudder, rudder_carrier]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_carrier: {type: text, about: Name of the carrier}
  carried_mass_t: {above: 0, max: 1000, about: Mass of rudder and stock in air}
  thrust_area_mm2: {min: 100, max: 20000000, about: Area of the bearing disc}
  electro_hydraulic_gear: {type: flag, about: The steering gear is electro-hydraulic}
  carrier_bolt_area_mm2: {above: 0, max: 1000000, about: Total section of the bolts holding the carrier to the deck}
  balanced_actuators: {type: flag, default: false, about: The gear puts no sideways force on the stock}
  all_reamer_bolts: {type: flag, default: false, about: Every holding bolt is a reamer bolt}
  jumping_clearance_mm: {min: 0, max: 50, about: Gap between jumping stopper and carrier}
---
table: rudder_glands
title: Rudder stock glands
about: One row for each stuffing box on a rudder stock (KR).
parent: rudders
key: [rudder, rudder_gland]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_gland: {type: text, about: Name of the stuffing box}
  gland_place: {choices: [neck, intermediate, upper], about: The stock bearing at which it stands}
  gland_clearance_mm: {min: 0, max: 50, about: Clearance between the packing gland and the stock}
