table: gaugings
title: Thickness gaugings
about: One row for each reading.
key: [element, point]
dated_by: survey_date
measured: [gauged_mm]
columns:
  survey_date: {type: date, about: Day of measurement}
  element: {type: text, about: 'Plate or member, named the same at every survey'}
  point: {type: text, optional: true, about: 'Spot on the element, where it has several'}
  structure:
    choices: [hatch_cover_single_skin, hatch_cover_double_skin_plating, hatch_cover_double_skin_internal,
      hatch_coaming, hatch_coaming_stay, deck_plating, side_shell, bottom_plating, inner_bottom, hopper_plating,
      transverse_bulkhead, longitudinal_bulkhead, stiffener, frame, girder, web_frame, floor, bracket, other]
    about: Kind of member
  as_built_mm: {above: 0, max: 150, about: Thickness when built}
  gauged_mm: {above: 0, max: 150, about: Thickness measured}
  renewal_mm: {above: 0, max: 150, about: Renewal thickness stated on the drawing or form}
  max_diminution_mm: {above: 0, max: 50, about: Greatest allowed loss stated on the form}
  max_diminution_pct: {above: 0, max: 60, about: Greatest allowed loss as a share of as-built}
  voluntary_addition_mm: {min: 0, max: 20, default: 0, about: Owner's extra thickness included in as-built}
  material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material}
  space: {choices: [ballast_tank, cargo_oil_tank, dry_bulk_hold, fresh_water_tank, accommodation, void, sea, air], about: Space on one side}
  other_space: {choices: [ballast_tank, cargo_oil_tank, dry_bulk_hold, fresh_water_tank, accommodation, void, sea, air], about: 'Space on the other side, blank for an internal member'}
  zone: {choices: [upper, lower], about: Part of the tank or hold}
  location: {type: text, about: 'Name of the tank, hold or area'}
  strake: {type: text, about: Strake of the plate}
  position: {type: text, about: 'Place along the ship, such as 3F, amidships or 2A'}
  side: {choices: [port, starboard, centre], about: Side of the ship}
  transverse_section: {type: text, about: Frame number of the transverse section gauged}
  renewed: {type: flag, default: false, about: The element was renewed and this is the new steel}
  mark: {choices: [R, S], about: 'The firm''s mark: R for renewal, S for substantial corrosion'}
  report_no: {type: text, about: Number of the gauging report}
