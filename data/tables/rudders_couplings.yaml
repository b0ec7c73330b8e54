table: rudder_flanges
title: Rudder flange couplings
about: One row for each bolted coupling between stock and blade.
parent: rudders
key: [rudder, flange_coupling]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  flange_coupling: {type: text, about: Name of the coupling}
  flange_plane: {choices: [horizontal, vertical], about: Plane of the joint}
  bolt_count: {type: integer, min: 1, max: 60, about: Number of bolts}
  bolt_diameter_mm: {above: 0, max: 400, about: Shank diameter}
  bolt_radius_mm: {min: 10, max: 3000, about: Mean radius at which the bolts stand}
  least_bolt_radius_mm: {min: 10, max: 3000, about: The least such distance}
  least_bolt_offset_mm: {min: 0, max: 3000, about: Least distance of a bolt axis from the blade's centre plane}
  bolt_first_moment_cm3: {above: 0, max: 5000000, about: 'Vertical flange: first moment of the bolt areas about its centre'}
  bolt_edge_mm: {above: 0, max: 1000, about: From bolt axis to flange edge}
  bolt_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the bolts}
  bolt_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the bolts}
  flange_thickness_mm: {above: 0, max: 600, about: Thickness of the thinner flange}
  flange_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the flange}
  flange_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the flange}
  flange_fillet_radius_mm: {min: 0, max: 1000, about: Radius between stock and flange}
  flange_welded: {type: flag, about: The flange is welded to the stock rather than forged with it}
---
table: rudder_cones
title: Rudder cone couplings
about: One row for each cone of a stock or pintle.
parent: rudders
key: [rudder, cone_coupling]
links: {rudder_bearings: [rudder, cone_bearing]}
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  cone_coupling: {type: text, about: Name of the coupling}
  cone_of: {choices: [stock, pintle], about: The part that the cone belongs to}
  cone_bearing: {type: text, about: 'Pintle: its bearing, as named in the rudder_bearings table'}
  cone_fitting: {choices: [keyed, hydraulic], about: 'Keyed and drawn up dry by a nut, or mounted by oil injection'}
  cone_top_diameter_mm: {min: 10, max: 2500, about: Diameter at the large end}
  cone_bottom_diameter_mm: {min: 10, max: 2500, about: Diameter at the small end}
  cone_length_mm: {min: 10, max: 5000, about: Length between those two diameters}
  contact_length_mm: {min: 10, max: 5000, about: 'Length in contact, without chamfers and seal grooves'}
  gudgeon_diameter_mm: {min: 10, max: 5000, about: Outer diameter of the gudgeon at the middle of the cone}
  gudgeon_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the gudgeon}
  gudgeon_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the gudgeon}
  push_up_length_mm: {min: 0, max: 100, about: Push-up length adopted}
  cone_moment_nm: {min: 0, max: 200000000, about: 'Stock: bending moment at the cone from the designer''s calculation. Blank takes the stock''s greatest'}
  pintle_lever_m: {min: 0, max: 3, about: 'Pintle: from the middle of its bearing to the top of the cone''s contact'}
  thread_diameter_mm: {min: 5, max: 2000, about: Outer diameter of the thread}
  thread_core_diameter_mm: {min: 5, max: 2000, about: Core diameter of the thread}
  nut_length_mm: {min: 5, max: 2000, about: Length of the nut}
  nut_diameter_mm: {min: 5, max: 3000, about: Outer diameter of the nut}
  washer_thickness_mm: {min: 0, max: 300, about: Thickness of the washer}
  washer_diameter_mm: {min: 0, max: 4000, about: Outer diameter of the washer}
  nut_seat_replaces_washer: {type: flag, default: false, about: The nut's flat seat is as large as the washer would be}
  key_seat_diameter_mm: {min: 10, max: 2500, about: Diameter of the cone at the middle of the key}
  key_shear_area_cm2: {above: 0, max: 10000, about: Shear area of the key}
  key_contact_area_cm2: {above: 0, max: 10000, about: 'Side area of the key bearing on stock or gudgeon, without rounded ends'}
  key_width_mm: {above: 0, max: 600, about: Width of the key}
  key_height_mm: {above: 0, max: 600, about: Height of the key}
  key_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the key}
  key_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the key}
  key_takes_all_torque: {type: flag, default: false, about: The design counts on no friction in the cone}
plausible:
  - holds: cone_bottom_diameter_mm < cone_top_diameter_mm
    blames: [cone_bottom_diameter_mm, cone_top_diameter_mm]
    reason: The small end of the cone is not the smaller
  - holds: gudgeon_diameter_mm > cone_top_diameter_mm
    blames: [gudgeon_diameter_mm]
    reason: The gudgeon is no wider than the cone
---
table: rudder_tillers
title: Tiller fits
about: One row for the joint between a stock and its tiller.
parent: rudders
key: [rudder, tiller]
columns:
  rudder: {type: text, about: 'The rudder, as named in the rudders table'}
  tiller: {type: text, about: Name of the tiller}
  tiller_fit: {choices: [hydraulic_cone, dry_cone, shrink, friction_device], about: How the boss grips a solid stock}
  tiller_keyed: {type: flag, about: The joint has a key}
  boss_material: {choices: [steel, sg_iron], about: Material of the boss}
  boss_bore_mm: {min: 10, max: 2000, about: 'Bore of the boss, at the large end of a cone'}
  boss_small_bore_mm: {min: 10, max: 2000, about: 'Cone: bore at the small end'}
  boss_length_mm: {min: 10, max: 3000, about: Length of the bore}
  boss_diameter_mm: {min: 10, max: 5000, about: Outer diameter of the boss}
  boss_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the boss}
  boss_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the boss}
  tiller_grip_mm: {min: 0, max: 100, about: 'Push-up length of a cone, or shrinkage on the diameter'}
  device_torque_nm: {above: 0, max: 100000000, about: Torque that a friction device can carry}
plausible:
  - holds: boss_small_bore_mm < boss_bore_mm
    blames: [boss_small_bore_mm]
    reason: The small end of the cone is not the smaller
  - holds: boss_diameter_mm > boss_bore_mm
    blames: [boss_diameter_mm]
    reason: The boss is no wider than its bore
