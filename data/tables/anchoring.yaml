table: anchors
title: Anchors
about: One row for each anchor.
key: [anchor]
placeholder: true
columns:
  anchor: {type: text, about: Name or position of the anchor}
  anchor_type:
    choices: [stockless, stock, hhp, shhp]
    synonyms: {hhp: [high holding power], shhp: [super high holding power, vhhp, very high holding power]}
    default: stockless
    about: Kind of anchor
  mass_kg: {above: 0, max: 100000, aliases: [weight], about: 'Mass on the certificate, without the stock of a stock anchor'}
  anchor_use: {choices: [bower, spare, stream, stern], default: bower, about: Only bower anchors count towards the required number and mass}
  stock_mass_kg: {above: 0, max: 25000, about: Mass of the stock of a stock anchor}
---
table: chains
title: Anchor chains
about: One row for each anchor cable.
key: [chain]
placeholder: true
columns:
  chain: {type: text, about: Name or side of the cable}
  grade: {type: integer, min: 1, max: 3, about: 'Steel grade of the chain, or of the chain that a wire replaces'}
  diameter_mm: {above: 0, max: 250, about: Nominal diameter as fitted}
  length_m: {above: 0, max: 2000, about: Length of this cable}
  chain_use: {choices: [bower, spare, stream], default: bower, about: Only bower cables count towards the required length}
  cable_kind: {choices: [stud_link, studless, wire], default: stud_link, about: Kind of cable}
  grade_2_bar: {type: flag, default: false, about: A Grade 1 chain made of Grade 2 bar}
  wire_purpose:
    choices: [ordinary, emergency_only, positioning, special_design]
    default: ordinary
    about: Why wire is used. Positioning means at least four anchors
  wire_breaking_load_kn: {above: 0, max: 30000, about: Breaking load of an anchor wire}
  chain_tail_m: {min: 0, max: 100, about: Length of chain between a wire and its anchor}
  anchor_to_winch_m: {above: 0, max: 100, about: Distance from the stowed anchor to its winch}
  wire_bend_radius_mm: {above: 0, max: 5000, about: Least radius of any surface that the wire bears on}
---
table: chain_gaugings
title: Chain gaugings
about: One row for each length of chain at each survey.
parent: chains
key: [chain, length_no]
dated_by: survey_date
measured: [min_diameter_mm, cross_diameter_mm]
columns:
  survey_date: {type: date, about: Day of measurement}
  chain: {type: text, about: 'The cable, as named in the chains table'}
  length_no: {type: integer, min: 0, max: 100, optional: true, about: 'Number of the length, from the anchor'}
  min_diameter_mm: {above: 0, max: 250, about: Least diameter of the most worn link}
  cross_diameter_mm: {above: 0, max: 250, about: Diameter at right angles to the least}
---
table: ships
columns:
  house_front_area_m2: {min: 0, max: 3000, about: 'For a tug, the sum of height times breadth of the tiers wider than B/4'}
  twin_propulsion: {type: flag, default: false, about: Two independent propulsion plants or shaft lines}
  no_propulsion: {type: flag, default: false, about: The ship has no mechanical propulsion}
  prs_service_mark: {choices: [unrestricted, I, II, III], default: unrestricted, about: Restricted service mark in a PRS class symbol}
  single_anchor: {type: flag, default: false, about: 'One bower anchor is carried, as KR allows for small tugs and PRS by agreement'}
  deep_water_anchoring: {type: flag, default: false, about: 'The ship is meant to anchor in deep, unsheltered water'}
