table: ships
columns:
  deck_cargo_side_area_m2: {min: 0, max: 20000, about: 'Side area of the greatest deck cargo. Needed for a container ship; other ships are taken to carry none if blank'}
  lightest_ballast_draught_m: {above: 0, max: 35, about: Mean draught in the lightest ballast condition}
  lightest_usual_draught_m: {above: 0, max: 35, about: 'Mean draught in the lightest condition that is regularly used, where deeper than the lightest ballast'}
  draught_varies_little: {type: flag, default: false, about: 'Claims the summer draught for the mooring side area, as passenger and ro-ro ships may'}
  mooring_side_area_m2: {above: 0, max: 40000, about: 'Side area A1 for mooring, as declared'}
  moors_behind_pier: {type: flag, default: false, about: 'Claims the shelter of a 3 m pier, not being meant for regular mooring at jetties'}
  mooring_wind_speed_m_s: {min: 10, max: 60, about: 'Acceptable wind speed on the mooring plan, where it departs from the rule'}
  adjusted_mooring_line_count: {type: integer, min: 2, max: 60, about: 'Number of head, stern and breast lines (PRS: all lines) on the mooring plan, where it is traded against strength'}
  ship_design_mbl_kn: {above: 0, max: 5000, about: Ship design minimum breaking load on the mooring plan}
plausible:
  - holds: lightest_ballast_draught_m <= draught_m
    blames: [lightest_ballast_draught_m]
    reason: The ballast draught is deeper than the summer draught
  - holds: lightest_usual_draught_m <= draught_m
    blames: [lightest_usual_draught_m]
    reason: The lightest usual draught is deeper than the summer draught
---
table: mooring_lines
title: Mooring lines
about: One row for each mooring line, or set of like lines. Leave out spares.
key: [mooring_line]
placeholder: true
columns:
  mooring_line: {type: text, about: Name of the line or set}
  line_count: {type: integer, min: 1, max: 60, default: 1, about: Number of like lines that the row stands for}
  line_service:
    choices: [head_stern_breast, spring]
    synonyms: {head_stern_breast: [head, stern, breast]}
    about: Where the line is used
  rope_material:
    choices: [steel_wire, manila, sisal, hemp, polyamide, polypropylene, other_synthetic]
    synonyms: {steel_wire: [wire, steel], polyamide: [nylon], other_synthetic: [polyester, polyethylene, hmpe, aramid, vinylon]}
    about: What the rope is made of
  rope_diameter_mm: {above: 0, max: 250, about: Nominal diameter}
  line_length_m: {above: 0, max: 1500, about: Length of one line}
  breaking_load_kn: {above: 0, max: 10000, aliases: [ldbf, mbl], about: 'Breaking load on the certificate; for synthetic rope, the line design break force'}
  elongation_pct: {above: 0, max: 100, about: Mean elongation of a synthetic rope at break (PRS)}
  wire_count: {type: integer, min: 1, max: 1000, about: 'Number of wires in a steel rope, without its core'}
  steel_core: {type: flag, default: false, about: 'The wire rope has a steel core, for use on a winch drum'}
---
table: tow_lines
title: Tow lines
about: One row for each of the ship's own tow lines.
key: [tow_line]
placeholder: true
columns:
  tow_line: {type: text, about: Name of the line}
  rope_material:
    choices: [steel_wire, manila, sisal, hemp, polyamide, polypropylene, other_synthetic]
    synonyms: {steel_wire: [wire, steel], polyamide: [nylon], other_synthetic: [polyester, polyethylene, hmpe, aramid, vinylon]}
    about: What the rope is made of
  rope_diameter_mm: {above: 0, max: 250, about: Nominal diameter}
  line_length_m: {above: 0, max: 3000, about: Length of the line}
  breaking_load_kn: {above: 0, max: 15000, aliases: [ldbf, mbl], about: 'Breaking load on the certificate; for synthetic rope, the line design break force'}
  elongation_pct: {above: 0, max: 100, about: Mean elongation of a synthetic rope at break (PRS)}
  wire_count: {type: integer, min: 1, max: 1000, about: 'Number of wires in a steel rope, without its core'}
  steel_core: {type: flag, default: false, about: 'The wire rope has a steel core, for use on a winch drum'}
