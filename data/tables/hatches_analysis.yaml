table: hatch_cargo
title: Cargo on hatch covers
about: One row for each design container stack or unit load, with the forces for which the cover was designed.
parent: hatches
key: [hatch, hatch_load]
columns:
  hatch: {type: text, about: The hatch}
  hatch_load: {type: text, about: Name of the stack or unit}
  load_kind: {choices: [container_stack, unit], about: 'A stack on four corners, or one point load'}
  load_x_m: {min: 0, max: 500, about: Distance from the aft end of the rule length}
  load_mass_t: {above: 0, max: 2000, about: Greatest design mass}
  stack_centre_m: {above: 0, max: 30, about: Height of the stack's centre of gravity above the cover top}
  top_above_supports_m: {min: 0, max: 3, about: Height of the cover top above its supports}
  foot_spacing_m: {min: 1, max: 5, about: Transverse distance b between the stack's feet}
  design_upright_kn: {above: 0, max: 50000, about: 'Design force on one corner, or of the unit, with the ship upright'}
  design_heeled_kn: {above: 0, max: 50000, about: Design force B_z on the low corner with the ship heeled}
  design_sideways_kn: {above: 0, max: 50000, about: Design force B_y}
---
table: hatch_stresses
title: Stresses in hatch structure
about: One row for each point and load case of a finite-element or grillage analysis.
parent: hatches
key: [hatch, stress_point]
columns:
  hatch: {type: text, about: The hatch}
  stress_point: {type: text, about: Name of the point and load case}
  stressed_part: {choices: [cover, fitting, under_deck], about: 'The cover; a stay, support or container seat; or the structure under the stays'}
  hatch_load_case:
    choices: [vertical_weather, other_dynamic, static]
    about: 'Vertical weather load; horizontal weather, cargo or hull deformation with the ship''s motions; or those without them'
  point_yield_mpa: {min: 100, max: 1000, about: Specified yield stress}
  sigma_x_mpa: {min: -2000, max: 2000, about: 'Normal stress along the member, compression positive'}
  sigma_y_mpa: {min: -2000, max: 2000, about: 'Normal stress across it, 0 in a beam model'}
  tau_mpa: {min: -2000, max: 2000, about: Shear stress}
  buckling_utilisation: {min: 0, max: 20, about: 'KR: buckling utilisation by Pt 13'}
  point_tensile_mpa: {min: 150, max: 1200, about: 'PRS: specified tensile strength'}
  stiffener_bending_mpa: {min: 0, max: 2000, about: 'PRS: local bending stress of a stiffener in the girder''s flange, 0 where there is none'}
  part_ii_pressure: {choices: [p3, p7, p8, p9, p12, p13, p15], about: 'PRS: the design pressure of this case'}
  part_ii_critical_stress_mpa: {above: 0, max: 1000, about: 'PRS: critical buckling stress of the plating'}
---
table: hatch_panels
title: Hatch cover panels for buckling
about: One row for each plate field and load case, with its stiffener. Thicknesses are net; compression is positive.
parent: hatches
key: [hatch, hatch_panel]
columns:
  hatch: {type: text, about: The hatch}
  hatch_panel: {type: text, about: Name of the field and load case}
  hatch_load_case: {choices: [vertical_weather, other_dynamic, static], about: As for the stresses}
  field_length_mm: {min: 50, max: 30000, about: 'Longer side a, the x direction'}
  field_breadth_mm: {min: 20, max: 10000, about: 'Shorter side b, the y direction'}
  field_net_mm: {min: 2, max: 100, about: Net plate thickness}
  field_yield_mpa: {min: 100, max: 1000, about: 'Specified yield stress, the lower of plate and stiffener'}
  field_edges:
    choices: [supported, free_edge_least_stressed, free_edge_most_stressed]
    about: 'Supported all round, or with one long edge free'
  sigma_x_mpa: {min: -2000, max: 2000, about: Greatest membrane stress along the field}
  sigma_y_mpa: {min: -2000, max: 2000, about: Greatest membrane stress across it}
  tau_mpa: {min: -2000, max: 2000, about: Shear stress}
  stress_ratio_x: {min: -10, max: 1, default: 1, about: Least over greatest edge stress in x; blank claims no relief}
  stress_ratio_y: {min: -10, max: 1, default: 1, about: The same in y}
  poisson_included: {type: flag, default: false, about: The stresses come from finite elements and hold the Poisson effect}
  field_pressure_kpa: {min: 0, max: 1000, about: Lateral load}
  field_stiffener: {choices: [none, flat_bar, bulb, angle, tee, u_type], about: Section of the stiffener at its edge}
  stiffener_runs: {choices: [longitudinal, transverse], about: Along side a or along side b}
  stiffener_ends: {choices: [constrained, simple, sniped], about: 'Connection at the ends: sniped if either is, constrained if both are'}
  along_girder: {type: flag, about: The stiffener is parallel to a girder}
  fields_spanned: {type: integer, min: 1, max: 50, about: Number n of field breadths that a transverse stiffener spans}
  crossing_area_mm2: {min: 0, max: 100000, about: 'For a transverse stiffener: net area of a longitudinal one that it supports, 0 for none'}
  web_height_mm: {min: 20, max: 2000, about: Height of the stiffener's web}
  web_net_mm: {min: 2, max: 60, about: Net thickness of one web}
  flange_breadth_mm: {above: 0, max: 1000, about: Breadth of the flange; for a bulb that of the equivalent angle}
  flange_net_mm: {min: 2, max: 80, about: Net thickness of the flange}
plausible:
  - holds: field_breadth_mm <= field_length_mm
    blames: [field_length_mm, field_breadth_mm]
    reason: The shorter side is the longer
