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
      hatch_cover_box_girder, hatch_coaming, hatch_coaming_stay, hatch_coaming_stiffener, deck_plating,
      lower_deck_plating, sheer_strake, side_shell, bilge_plating, bottom_plating, inner_bottom, inner_side,
      hopper_plating, stool_plating, transverse_bulkhead, longitudinal_bulkhead, deck_longitudinal,
      bottom_longitudinal, stiffener, frame, girder, web_frame, floor, bracket, other]
    synonyms:
      hatch_cover_single_skin: [single skin hatch cover]
      hatch_coaming: [coaming]
      hatch_coaming_stay: [coaming stay]
      deck_plating: [deck plate, main deck, upper deck, strength deck]
      lower_deck_plating: [tween deck, platform]
      sheer_strake: [sheerstrake]
      side_shell: [side plating, side shell plating]
      bilge_plating: [bilge strake]
      bottom_plating: [bottom shell, keel, keel plate]
      inner_bottom: [tank top, inner bottom plating]
      stiffener: [longitudinal]
    about: Kind of member. deck_plating is the strength deck; a single-skin cover includes its stiffeners
  as_built_mm: {above: 0, max: 150, about: Thickness when built}
  gauged_mm: {above: 0, max: 150, about: Thickness measured}
  renewal_mm: {above: 0, max: 150, about: Renewal thickness stated on the drawing or form}
  max_diminution_mm: {above: 0, max: 50, about: Greatest allowed loss stated on the form}
  max_diminution_pct: {above: 0, max: 60, about: Greatest allowed loss as a share of as-built}
  voluntary_addition_mm: {min: 0, max: 20, default: 0, about: Owner's extra thickness included in as-built}
  csr_addition_mm: {min: 0, max: 10, about: 'Corrosion addition on the drawing of a CSR ship, where it shows no renewal thickness'}
  material:
    choices: [steel, stainless_steel, clad_steel, aluminium]
    synonyms: {steel: [mild steel, high tensile steel], stainless_steel: [stainless], aluminium: [aluminum, aluminium alloy]}
    default: steel
    about: Material. clad_steel has its stainless face towards `space`
  space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, independent_gas_tank, gas_cofferdam,
      dry_bulk_hold, fresh_water_tank, mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well,
      accommodation, void, machinery_space, dry_space, sea, air]
    synonyms:
      ballast_tank: [ballast, water ballast, water ballast tank, wbt]
      cargo_oil_tank: [cot, slop tank]
      fuel_oil_tank: [fuel tank, fot]
      dry_bulk_hold: [bulk hold]
      fresh_water_tank: [fresh water, fwt]
      void: [void space]
      machinery_space: [engine room]
      air: [weather, atmosphere]
    about: Space on one side. dry_space is any compartment not listed, such as a store or container hold
  other_space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, independent_gas_tank, gas_cofferdam,
      dry_bulk_hold, fresh_water_tank, mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well,
      accommodation, void, machinery_space, dry_space, sea, air]
    synonyms:
      ballast_tank: [ballast, water ballast, water ballast tank, wbt]
      cargo_oil_tank: [cot, slop tank]
      fuel_oil_tank: [fuel tank, fot]
      dry_bulk_hold: [bulk hold]
      fresh_water_tank: [fresh water, fwt]
      void: [void space]
      machinery_space: [engine room]
      air: [weather, atmosphere]
    about: Space on the other side, blank for an internal member
  zone:
    choices: [upper, middle, lower]
    default: middle
    about: 'upper: within 1.5 m of a tank top that is the weather deck. lower: within 3 m of the bottom of the tank or hold'
  location: {type: text, about: 'Name of the tank, hold or area'}
  strake: {type: text, about: Strake of the plate}
  position: {type: text, about: 'Place along the ship, such as 3F, amidships or 2A'}
  side: {choices: [port, starboard, centre], synonyms: {port: [p], starboard: [s, stbd], centre: [c, center]}, about: Side of the ship}
  transverse_section: {type: text, about: Frame number of the transverse section gauged}
  hull_girder_zone:
    choices: [deck, side, bottom, none]
    about: Zone of the transverse section that the member counts in, where its kind does not tell
  plate_length_m: {above: 0, max: 50, about: Length of the plate or member}
  plate_width_m: {above: 0, max: 30, about: 'Width of the plate; of a profile, web height plus flange width'}
  renewed: {type: flag, default: false, about: The element was renewed and this is the new steel}
  mark: {choices: [R, S], about: 'The firm''s mark: R for renewal, S for substantial corrosion'}
  report_no: {type: text, about: Number of the gauging report}
plausible:
  - holds: gauged_mm <= as_built_mm + max(2, 0.25 * as_built_mm)
    blames: [gauged_mm]
    reason: The reading is well above the as-built thickness. Look for a misplaced decimal point, or a thicker plate fitted
  - holds: not as_built_mm + max(1, 0.1 * as_built_mm) < gauged_mm <= as_built_mm + max(2, 0.25 * as_built_mm)
    blames: [gauged_mm]
    reason: The reading is above the as-built thickness by more than rolling tolerance explains
    doubt: true
  # Kept, since a plate that is nearly holed must never drop out of the findings.
  - holds: gauged_mm >= 0.25 * as_built_mm
    blames: [gauged_mm]
    reason: The reading is under a quarter of the as-built thickness. Look for a misplaced decimal point
    doubt: true
  - holds: renewal_mm <= as_built_mm
    blames: [renewal_mm]
    reason: The renewal thickness is above the as-built thickness
  - holds: renewal_mm >= 0.3 * as_built_mm
    blames: [renewal_mm]
    reason: The renewal thickness is under 30 % of as-built. It may be the allowed loss, or have a misplaced decimal point
  - holds: max_diminution_mm <= 0.6 * as_built_mm
    blames: [max_diminution_mm]
    reason: The allowed loss is over 60 % of as-built. It may be a percentage, or the renewal thickness
  - holds: csr_addition_mm + voluntary_addition_mm <= 0.7 * as_built_mm
    blames: [csr_addition_mm]
    reason: The corrosion and voluntary additions are over 70 % of as-built
  - holds: survey_date >= build_date
    blames: [survey_date]
    reason: The survey is dated before the ship was built
---
table: ships
columns:
  wastage_profile: {type: text, about: 'Name of the rule file, in rules/profiles, that holds the ship''s wastage limits'}
  paper_carrier: {type: flag, default: false, about: 'The ship is a paper carrier, whose hatch covers have a smaller corrosion addition'}
