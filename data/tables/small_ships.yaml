table: ships
columns:
  flow_through_ballast_exchange: {type: flag, default: false, about: Exchanges ballast water by the flow-through method}
  has_no_rudder_stock: {type: flag, default: false, about: 'Steered without a rudder stock, as by azimuth thrusters'}
  summer_waterline_length_m: {above: 0, max: 500, about: Extreme length on the summer load line}
  summer_stem_to_rudder_m: {above: 0, max: 500, about: 'Stem to the back of the rudder post, or else to the stock''s axis, along the summer waterline'}
  scantling_waterline_length_m: {above: 0, max: 500, about: Extreme length of the scantling waterline}
  scantling_stem_to_rudder_m: {above: 0, max: 500, about: 'Stem to the back of the rudder post, or else to the stock''s axis, along the scantling waterline'}
  greatest_moulded_breadth_m: {above: 0, max: 130, about: Moulded breadth at the broadest part of the hull}
  scantling_breadth_m: {above: 0, max: 130, about: Moulded breadth amidships at the scantling draught}
  scantling_displacement_t: {above: 0, max: 800000, about: Moulded displacement at the scantling draught}
plausible:
  - holds: scantling_breadth_m <= greatest_moulded_breadth_m
    blames: [scantling_breadth_m, greatest_moulded_breadth_m]
    reason: The breadth at the scantling draught is more than the greatest breadth
---
table: sea_chests
title: Sea chests
about: One row for each sea chest of a small ship.
key: [sea_chest]
columns:
  sea_chest: {type: text, about: Name or place of the chest}
  chest_thickness_mm: {above: 0, max: 100, about: Plate thickness as built}
  adjacent_shell_mm: {above: 0, max: 100, about: Thickness of the shell plating where the chest is fitted}
---
table: tank_members
title: Tank bulkhead members
about: >-
  One row for each plate, stiffener or girder of a deep tank or cargo oil tank. Heights are measured from the
  lower edge of a plate, or from the middle of a stiffener's or girder's span or supported breadth.
key: [tank_member]
columns:
  tank_member: {type: text, about: Name of the member}
  tank_member_kind:
    choices: [plating, stiffener, girder, girder_tie, other]
    synonyms: {girder_tie: [cross tie, girder bracket]}
    about: 'Kind of member. A girder tie is a cross tie, or an end bracket of a girder or tie'
  tank_kind:
    choices: [deep_tank, double_hull_deep_tank, double_hull_cargo_tank, single_hull_cargo_tank, part_3_deep_tank]
    about: 'A deep tank to KR Pt 10 Ch 15; a tank of a double-hull tanker (Ch 24); another cargo oil tank (Ch 23); a deep tank to Pt 3 Ch 15'
  tank_length_m: {above: 0, max: 100, about: Length of the tank}
  tank_width_m: {above: 0, max: 70, about: Width of the tank}
  built_thickness_mm: {above: 0, max: 100, about: 'Thickness as built; the least, for a section'}
  built_modulus_cm3: {above: 0, max: 1000000, about: Section modulus as built}
  member_spacing_m: {above: 0, max: 15, about: 'Spacing of the stiffeners, or the breadth that a girder supports'}
  member_span_m: {above: 0, max: 40, about: Span of a stiffener or girder}
  height_to_tank_top_m: {min: 0, max: 40, about: Height up to the top of the tank}
  overflow_above_tank_m: {min: 0, max: 40, about: Height of the top of the overflow or air pipe above the top of the tank}
  height_to_hatch_top_m: {min: 0, max: 40, about: Height up to the top of a cargo oil tank's hatchway}
  large_tank_head_m: {min: 0, max: 20, about: 'Added head for a large tank, from KR Pt 3 Ch 15 105; 0 for other tanks'}
  overflow_overpressure_m: {min: 0, max: 40, about: Designer's overpressure head during flow-through exchange}
  end_fixity_factor: {above: 0, max: 20, about: 'Coefficient for a stiffener''s ends: C in Pt 10 Ch 15 203 or Ch 24 302, C3 in Pt 3 Ch 15 203'}
  part_3_c1: {above: 0, max: 5, about: Coefficient C1 of Pt 3 Ch 15 202}
  part_3_c2_for_h1: {above: 0, max: 10, about: 'Coefficient C2 that goes with head h1: from 202 for plating, Table 3.15.3 for a stiffener'}
  part_3_plating_c2: {above: 0, max: 10, about: Coefficient C2 of Pt 3 Ch 15 202 for the other heads}
  part_3_h1_m: {min: 0, max: 80, about: Head h1 of Pt 3 Ch 15 202}
  part_3_h2_h3_m: {min: 0, max: 80, about: The greater of heads h2 and h3 of Pt 3 Ch 15 202}
  member_material_factor: {min: 0.5, max: 1.3, about: Material factor K of a Pt 3 stiffener}
