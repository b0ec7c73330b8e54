subject: deck_layouts
checks:
  deck.stringer_width:
    title: Width of the stringer plate
    clause: Ch 4 Sec 6 [1.4.1]
    actual: stringer_width_m
    at_least: least_gunwale_strake_m
    unit: m
  deck.framing:
    title: The strength deck of a ship over 120 m is framed longitudinally
    clause: Ch 4 Sec 6 [1.2.3]
    applies: rule_length_m > 120
    holds: deck_framing == "longitudinal"
    refer_if: deck_framing == "transverse"
    refer_because: The society judges transverse framing case by case
  deck.transverse_spacing:
    title: Spacing of deck transverses or beams
    clause: Ch 4 Sec 6 [2.1.2], [3.1.1]
    actual: deck_transverse_spacing_m
    at_most: (5 if deck_framing == "longitudinal" else 1) * frame_spacing_m
    unit: m
  deck.continuity:
    title: Longitudinals, steps and coamings are carried on, and the deck is supported at hatchways, cross decks, houses, machinery and lashing points
    clause: Ch 4 Sec 6 [1.2], [1.3], [2], [5]
    checklist: true
  deck.pillars:
    title: Pillars stand in line on floors or girders without manholes, are welded all round, and are not hollow in tanks
    clause: Ch 4 Sec 6 [4]
    checklist: true
  deck.opening_places:
    title: Openings are few, well apart and clear of hatch corners and breaks, and the corners of lower hatchways are rounded
    clause: Ch 4 Sec 6 [6.1.1], [7.1]
    checklist: true
---
subject: pillar_doublers
checks:
  deck.pillar_doubler:
    title: Net thickness of the doubler at a pillar
    clause: Ch 4 Sec 6 [4.2.1]
    actual: pillar_doubler_net_mm
    at_least: 1.5 * pillar_wall_net_mm
    unit: mm
---
subject: plating_openings
clause: Ch 4 Sec 6 [6.1]
quantities:
  is_round: opening_along_mm == opening_across_mm
  is_in_deck: opening_plating == "strength_deck"
  corner_zone_length_m: {title: Length c, formula: 'max(0.07 * near_cross_deck_m + 0.10 * near_hatch_width_m, 0.25 * near_hatch_width_m)'}
  corner_zone_breadth_m: {title: Breadth e, formula: 0.25 * (breadth_m - near_hatch_width_m)}
checks:
  plating_opening.clearance:
    title: Distance of an opening from the corner of deck and side
    clause: Ch 4 Sec 5 [7.1.1], Sec 6 [6.1.1]
    applies: not (is_in_deck and opening_deducted)
    actual: corner_clearance_mm
    at_least: 2 * opening_across_mm if is_round else opening_across_mm if is_in_deck else min(opening_along_mm, opening_across_mm)
    unit: mm
  plating_opening.hatch_corner:
    title: An opening in the deck lies outside the zone at a hatch corner
    clause: Ch 4 Sec 6 [6.1.1]
    applies: is_in_deck and not opening_deducted and (known(near_hatch_width_m) or known(from_corner_along_m) or known(from_corner_across_m))
    holds: >-
      True if from_corner_along_m >= corner_zone_length_m or from_corner_across_m >= corner_zone_breadth_m
      else refer("The opening is within c and e of the corner. Fig 1, lost from our copy, shows whether that is inside the zone")
    show: [corner_zone_length_m, corner_zone_breadth_m]
  plating_opening.sheer_strake:
    title: Size of an uncompensated opening in the sheer strake
    clause: Ch 4 Sec 5 [7.2.3]
    applies: opening_plating == "sheer_strake" and not opening_made_good
    actual: opening_across_mm
    at_most: min(0.2 * 1000 * least_gunwale_strake_m, 380)
    unit: mm
    refer_if: not is_round
    refer_because: Only circular openings are exempted from compensation
  plating_opening.deck:
    title: An uncompensated opening in the deck is a circle under 350 mm, or an ellipse at least twice as long as wide
    clause: Ch 4 Sec 6 [6.1.2], [6.1.3]
    applies: is_in_deck and not opening_made_good and not opening_deducted
    holds: opening_across_mm < 350 if is_round else opening_along_mm >= 2 * opening_across_mm
  plating_opening.apart:
    title: The opening is as far from its neighbours as Fig 2 asks
    clause: Ch 4 Sec 6 [6.1.2]
    applies: is_in_deck and is_round and not opening_made_good and not opening_deducted
    checklist: true
---
subject: hatch_corners
clause: Ch 4 Sec 6 [6.2]
quantities:
  least_corner_radius_mm: (0.05 if girder_under_coaming else 0.08) * 1000 * hatchway_width_m
  needs_insert: >-
    corner_shape == "circular" or corner_across_mm < min(1000 * hatchway_width_m / 20, 600)
    or corner_along_mm < 2 * corner_across_mm
  required_insert_mm: (1.6 if extreme_corner else clamp(0.8 + 0.4 * cross_deck_length_m / hatchway_width_m, 1, 1.6)) * corner_deck_mm
checks:
  hatch_corner.radius:
    title: Radius of a circular hatch corner
    clause: Ch 4 Sec 6 [6.2.1]
    applies: corner_shape == "circular"
    actual: corner_across_mm
    at_least: least_corner_radius_mm
    unit: mm
    refer_if: hatchways_abreast or (outside_cargo_area and corner_across_mm < least_corner_radius_mm)
    refer_because: The society judges the corners of hatchways that lie abreast or outside the cargo area
  hatch_corner.insert:
    title: Thickness of the insert at a hatch corner
    clause: Ch 4 Sec 6 [6.2.3]
    applies: needs_insert
    actual: corner_plate_mm
    at_least: required_insert_mm
    unit: mm
    refer_if: outside_cargo_area and corner_plate_mm < required_insert_mm
    refer_because: Outside the cargo area the society may accept a thinner insert
  hatch_corner.insert_reach:
    title: Extent of the insert
    clause: Ch 4 Sec 6 [6.2.4], Ch 11 App 2 Tab 66
    applies: needs_insert
    actual: insert_reach_m
    at_least: frame_spacing_m
    unit: m
  hatch_corner.shape:
    title: An elliptical or parabolic corner is large enough to need no insert
    clause: Ch 4 Sec 6 [6.2.2]
    applies: corner_shape != "circular" and (not needs_insert or corner_plate_mm <= corner_deck_mm)
    holds: not needs_insert
