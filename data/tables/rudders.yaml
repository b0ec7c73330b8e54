table: ships
columns:
  astern_speed_kn: {above: 0, max: 50, about: 'Greatest speed astern. The rules take at least half the speed ahead, and that where this is blank'}
  momentary_speed_kn: {above: 0, max: 80, about: Top speed of a naval ship with its plant overloaded}
  ice_class:
    choices: [no_ice_class, L1A, L1, L2, L3, other]
    synonyms: {no_ice_class: [none]}
    default: no_ice_class
    about: PRS ice mark, or other for any other ice notation
  frequent_hard_helm: {type: flag, default: false, about: 'Often steered hard over at full speed. Taken as true of fishing vessels'}
---
table: rudders
title: Rudders
about: >-
  One row for each rudder. The columns up to upper_stock_diameter_mm give the force, the torque and
  the upper stock. Heights are measured up from the lower edge of the blade.
key: [rudder]
columns:
  rudder: {type: text, about: Name or position of the rudder}
  rudder_type:
    choices: [A, B, C, D, E, three_pintle, simplex]
    synonyms: {C: [spade]}
    about: >-
      A: upper and sole pintles. B: neck bearing and sole pintle. C: spade. D: semi-spade, one pintle.
      E: semi-spade, two pintles. Simplex: on a fixed axle
  profile:
    choices: [naca, hollow, flat_side, high_lift, fish_tail, single_plate, mixed, nozzle]
    synonyms: {naca: [naca 00, goettingen], mixed: [hsva]}
    about: Section of the blade
  position: {choices: [in_jet, outside_jet, behind_nozzle], about: Place relative to the propeller}
  area_m2: {above: 0, max: 300, about: Area of the blade}
  area_ahead_m2: {min: 0, max: 150, about: Part of that area ahead of the stock axis}
  horn_area_m2: {min: 0, max: 100, about: 'Area of the horn or rudder post within the mean height, 0 if none. A spade rudder may leave it blank'}
  mean_height_m: {above: 0, max: 25, about: Mean height of the blade}
  mean_breadth_m: {above: 0, max: 20, about: Mean breadth of the blade}
  stock_yield_mpa: {min: 100, max: 1500, about: Specified yield stress of the stock}
  stock_tensile_mpa: {min: 200, max: 2000, about: Specified tensile strength of the stock}
  upper_stock_diameter_mm: {min: 10, max: 2000, about: Diameter of the stock at the tiller}
  special_design: {type: flag, default: false, about: 'Flaps, helm beyond 35 degrees at full speed, or an unusually heavy propeller race'}
  upper_part_area_m2: {above: 0, max: 200, about: 'Stepped blade: area A1 of the part beside the horn or cut-out'}
  upper_part_ahead_m2: {min: 0, max: 100, about: 'Stepped blade: area of A1 ahead of the stock axis'}
  upper_part_breadth_m: {above: 0, max: 20, about: 'Stepped blade: mean breadth of A1'}
  lower_part_breadth_m: {above: 0, max: 20, about: 'Stepped blade: mean breadth of the rest, A2'}
  upper_part_sheltered: {type: flag, default: false, about: 'Type A: A1 lies behind a fixed structure. Always so for types D and E'}
  lower_stock_diameter_mm: {min: 10, max: 2500, about: Diameter of the stock at the neck bearing and down to the blade}
  lower_pintle_height_m: {min: -3, max: 20, about: 'Middle of the sole or lower horn pintle, negative below the blade'}
  neck_bearing_height_m: {above: 0, max: 30, about: 'Middle of the neck bearing; for types A and E, of the upper pintle'}
  upper_bearing_height_m: {above: 0, max: 45, about: Middle of the upper stock bearing}
  bottom_chord_m: {above: 0, max: 20, about: 'Spade rudder: breadth of the blade at its lower edge'}
  top_chord_m: {above: 0, max: 20, about: 'Spade rudder: breadth of the blade at its upper edge'}
  direct_calculation: {type: flag, default: false, about: Use the beam model even where the book offers approximate formulas}
  blade_inertia_cm4: {min: 10, max: 5000000000, about: Second moment of area of the blade in sideways bending}
  upper_span_inertia_cm4: {above: 0, max: 500000000, about: 'Mean second moment of area of the stock above the neck bearing, where it is less than the lower stock''s'}
  sole_pintle_inertia_cm4: {above: 0, max: 50000000, about: Second moment of area of the pintle in the sole piece}
  sole_piece_length_m: {above: 0, max: 15, about: Effective length of the sole piece}
  sole_piece_inertia_cm4: {min: 10, max: 500000000, about: Second moment of area of the sole piece about the vertical}
  horn_height_m: {above: 0, max: 20, about: Height d of the horn from its root to the middle of the lower pintle}
  horn_inertia_cm4: {min: 10, max: 5000000000, about: 'Mean second moment of area of the horn; with two bearings, of the part above the upper one'}
  horn_lower_inertia_cm4: {min: 10, max: 5000000000, about: Mean second moment of area of the horn between its two bearings}
  horn_torsion_lever_m: {min: 0, max: 10, about: Distance e from the stock axis to the horn's centre at half height}
  horn_enclosed_area_m2: {above: 0, max: 30, about: Mean area enclosed by the horn's wall}
  horn_wall_ratio: {min: 4, max: 3000, about: Sum of breadth over thickness for the plates of the horn's mean section}
  neck_bearing_in_horn: {type: flag, default: false, about: 'The horn carries the neck bearing too (BV types 9 and 10), so both bearings give way'}
  stock_moment_nm: {min: 0, max: 200000000, about: 'Greatest bending moment in the stock from the designer''s calculation, used where ours lacks inputs'}
plausible:
  - holds: area_ahead_m2 < area_m2
    blames: [area_ahead_m2]
    reason: The area ahead of the stock is not less than the whole blade
  - holds: 0.6 <= mean_height_m * mean_breadth_m / area_m2 <= 1.7
    blames: [area_m2, mean_height_m, mean_breadth_m]
    reason: Mean height times mean breadth is far from the blade area
    doubt: true
  - holds: stock_yield_mpa <= stock_tensile_mpa
    blames: [stock_yield_mpa, stock_tensile_mpa]
    reason: Yield stress is above tensile strength
  - holds: upper_part_area_m2 < area_m2
    blames: [upper_part_area_m2]
    reason: The upper part is not smaller than the whole blade
  - holds: upper_part_ahead_m2 <= min(area_ahead_m2, upper_part_area_m2)
    blames: [upper_part_ahead_m2]
    reason: The upper part has more area ahead of the stock than the blade or the part itself
  - holds: lower_pintle_height_m < neck_bearing_height_m
    blames: [lower_pintle_height_m, neck_bearing_height_m]
    reason: The lower pintle is not below the neck bearing
  - holds: neck_bearing_height_m < upper_bearing_height_m
    blames: [neck_bearing_height_m, upper_bearing_height_m]
    reason: The neck bearing is not below the upper bearing
  - holds: stock_moment_nm > 0 or rudder_type in ("A", "E", "three_pintle", "simplex")
    blames: [stock_moment_nm]
    reason: A stock in a neck bearing is always bent
