table: anchors
title: Anchors
about: One row for each bower anchor.
key: [anchor]
placeholder: true
columns:
  anchor: {type: text, about: Name or position of the anchor}
  anchor_type:
    choices: [stockless, stock, hhp, shhp]
    synonyms: {hhp: [high holding power], shhp: [super high holding power, vhhp, very high holding power]}
    default: stockless
    about: Kind of anchor
  mass_kg: {above: 0, max: 100000, aliases: [weight], about: Mass on the certificate}
---
table: chains
title: Anchor chains
about: One row for each bower chain cable.
key: [chain]
placeholder: true
columns:
  chain: {type: text, about: Name or side of the cable}
  grade: {type: integer, min: 1, max: 3, about: Steel grade of the chain}
  diameter_mm: {above: 0, max: 250, about: Nominal diameter as fitted}
  length_m: {above: 0, max: 2000, about: Length of this cable}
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
