table: rudder_axle_flanges
title: Flanges of rudder axles
about: One row for the bolted flange between a simplex axle and the hull (PRS).
parent: rudder_axles
key: [rudder, rudder_axle, axle_flange]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_axle: {type: text, about: 'The axle, as named in the rudder_axles table'}
  axle_flange: {type: text, about: Name of the flange}
  flange_plane: {choices: [horizontal, vertical], about: Plane of the joint}
  bolt_count: {type: integer, min: 1, max: 60, about: 'Number of bolts, fitted or not'}
  bolt_diameter_mm: {above: 0, max: 400, about: Shank diameter}
  bolt_radius_mm: {min: 10, max: 3000, about: Mean radius at which the bolts stand}
  least_bolt_radius_mm: {min: 10, max: 3000, about: The least such distance}
  least_bolt_offset_mm: {min: 0, max: 3000, about: Least distance of a bolt axis from the centre plane}
  bolt_first_moment_cm3: {above: 0, max: 5000000, about: 'Vertical flange: first moment of the bolt areas about its centre'}
  bolt_edge_mm: {above: 0, max: 1000, about: From bolt axis to flange edge}
  bolt_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the bolts}
  bolt_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the bolts}
  flange_thickness_mm: {above: 0, max: 600, about: Thickness of the thinner flange}
  flange_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the flange}
  flange_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the flange}
---
table: rudder_axle_cones
title: Cones of rudder axles
about: One row for the lower cone of a simplex axle (PRS).
parent: rudder_axles
key: [rudder, rudder_axle, axle_cone]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  rudder_axle: {type: text, about: 'The axle, as named in the rudder_axles table'}
  axle_cone: {type: text, about: Name of the cone}
  cone_fitting: {choices: [keyed, hydraulic], about: 'Keyed and drawn up dry by a nut, or mounted by oil injection'}
  cone_top_diameter_mm: {min: 10, max: 2500, about: Diameter at the large end}
  cone_bottom_diameter_mm: {min: 10, max: 2500, about: Diameter at the small end}
  cone_length_mm: {min: 10, max: 5000, about: Length between those two diameters}
  contact_length_mm: {min: 10, max: 5000, about: 'Length in contact, without chamfers and seal grooves'}
  gudgeon_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the cone's housing}
  gudgeon_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of that housing}
  thread_diameter_mm: {min: 5, max: 2000, about: Outer diameter of the thread}
  nut_length_mm: {min: 5, max: 2000, about: Length of the nut}
  nut_diameter_mm: {min: 5, max: 3000, about: Outer diameter of the nut}
  key_seat_diameter_mm: {min: 10, max: 2500, about: Diameter of the cone at the middle of the key}
  key_shear_area_cm2: {above: 0, max: 10000, about: Shear area of the key}
  key_contact_area_cm2: {above: 0, max: 10000, about: 'Side area of the key bearing on axle or housing, without rounded ends'}
  key_width_mm: {above: 0, max: 600, about: Width of the key}
  key_height_mm: {above: 0, max: 600, about: Height of the key}
  key_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the key}
  key_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the key}
plausible:
  - holds: cone_bottom_diameter_mm < cone_top_diameter_mm
    blames: [cone_bottom_diameter_mm, cone_top_diameter_mm]
    reason: The small end of the cone is not the smaller
