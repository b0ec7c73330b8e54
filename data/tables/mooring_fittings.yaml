table: mooring_fittings
title: Towing and mooring fittings
about: One row for each bollard, fairlead, chock, roller, mooring winch, capstan or rope stopper.
key: [mooring_fitting]
columns:
  mooring_fitting: {type: text, about: Name or mark on the towing and mooring plan}
  fitting_kind:
    choices: [bollard, fairlead, winch, capstan, rope_stopper]
    synonyms: {bollard: [bitt, bitts], fairlead: [chock, roller, stand roller], winch: [mooring winch]}
    about: Kind of fitting
  fitting_use:
    choices: [mooring, normal_towing, other_towing, all_towing, mooring_and_normal_towing, mooring_and_other_towing, mooring_and_all_towing]
    about: 'What it is used for. Normal towing is in port; other towing is by another ship, as in an emergency (BV: escort too)'
  to_industry_standard: {type: flag, about: 'Chosen from an accepted standard, such as ISO or JIS F'}
  standard_line_load_kn: {above: 0, max: 10000, about: Line load for which that standard rates it}
  marked_swl_t: {above: 0, max: 1000, about: Safe working load marked on it}
  marked_tow_t: {above: 0, max: 1000, about: Safe towing load marked on it}
  greatest_towing_load_kn: {above: 0, max: 10000, about: 'Greatest load intended in normal towing, such as a tug''s bollard pull'}
  brake_holding_load_kn: {above: 0, max: 10000, about: Greatest holding load of a winch brake}
  hauling_force_kn: {above: 0, max: 5000, about: Rated pull of a winch or capstan}
  line_turn_deg: {min: 0, max: 180, about: 'Greatest change in the line''s direction at a fairlead, or at a bollard that it is led round'}
  analysed_load_kn: {above: 0, max: 30000, about: Total load on the fitting in the strength calculation of its support}
  analysed_load_height_mm: {min: 0, max: 3000, about: Height above a bollard's base at which that load was applied}
  bollard_height_mm: {above: 0, max: 3000, about: Height of the bollard tube}
  bollard_fin_height_mm: {above: 0, max: 3000, about: 'Height of fins that keep a mooring line low, if fitted'}
  bollard_diameter_mm: {above: 0, max: 2000, about: Outside diameter of the tube (PRS)}
  bollard_spacing_mm: {above: 0, max: 5000, about: Distance between the axes of the two tubes (PRS)}
  bollard_material: {choices: [steel, cast_iron, aluminium], about: Material of a bollard (PRS)}
  served_rope_kind: {choices: [steel_wire, natural_fibre, synthetic_fibre], about: Rope for which it is meant (PRS)}
  served_rope_diameter_mm: {above: 0, max: 250, about: Diameter of that rope (PRS)}
  served_rope_breaking_load_kn: {above: 0, max: 15000, about: Breaking load of that rope (PRS)}
  stopper_breaking_load_kn: {above: 0, max: 10000, about: Breaking load of a rope stopper (PRS)}
  distance_to_chock_m: {min: 0, max: 200, about: 'Along the line, from a towing bollard or warping drum to the chock it serves'}
---
table: mooring_fitting_members
title: Structure of towing and mooring fittings
about: One row for each member checked in the strength calculation of a fitting or its support.
parent: mooring_fittings
key: [mooring_fitting, fitting_member]
columns:
  mooring_fitting: {type: text, about: 'The fitting, as named in its own table'}
  fitting_member: {type: text, about: Name of the member}
  member_role:
    choices: [hull_support, pedestal, fitting_body, rope_surface]
    about: 'Hull structure under the fitting; a pedestal outside any standard; the fitting itself; or a part of it that the line rubs'
  built_thickness_mm: {above: 0, max: 300, about: Thickness as built}
  analysed_thickness_mm: {above: 0, max: 300, about: Thickness used in the strength calculation}
  hull_corrosion_addition_mm: {min: 0, max: 10, about: Total corrosion addition that the hull rules give the surrounding structure}
  analysis_method: {choices: [beam, finite_element], synonyms: {beam: [grillage], finite_element: [fe, fem, fea]}, about: How the stresses were found}
  normal_stress_mpa: {min: 0, max: 2000, about: Bending plus axial stress under the analysed load}
  shear_stress_mpa: {min: 0, max: 2000, about: Shear stress under the analysed load}
  von_mises_stress_mpa: {min: 0, max: 2000, about: Von Mises stress from a finite-element analysis}
  member_yield_mpa: {min: 50, max: 1200, about: Specified minimum yield stress}
  member_tensile_mpa: {min: 100, max: 1500, about: Specified tensile strength (PRS)}
