quantities:
  is_dry_bulk_ship: ship_type in ("bulk_carrier", "ore_carrier", "combination_carrier")
  needs_hold_mass_curves: {clause: 'Ch 10 Sec 2 [3.1.2]', formula: is_dry_bulk_ship and rule_length_m >= 150}
  must_be_category_one:
    title: The type, alternate loading or a recorded section makes the ship Category I
    clause: Ch 10 Sec 2 [2.1.1]
    formula: >-
      ship_type in ("chemical_tanker", "gas_carrier") or (alternate_loading and rule_length_m >= 120)
      or count(hull_sections, where=first(has_large_deck_openings, False)) > 0
checks:
  loading.recorded:
    title: The loading manual and instrument are on record
    clause: Ch 10 Sec 2 [2.2]
    applies: count(loading_manuals) == 0 and (rule_length_m >= 65 or is_dry_bulk_ship or ship_type in ("oil_tanker", "chemical_tanker"))
    holds: missing("loading_manuals")
---
subject: loading_manuals
clause: Ch 10 Sec 2 [2.2.1]
quantities:
  is_category_one:
    formula: must_be_category_one or loading_category == "I"
    notes: [{when: must_be_category_one and loading_category == "II", text: 'Category II is recorded, but the type, loading or deck openings make it I.'}]
  needs_manual: rule_length_m >= 90 or (rule_length_m >= 65 and (is_category_one or deadweight_t > 0.3 * displacement_t))
  needs_damage_instrument: {clause: 'Ch 10 Sec 2 [2.2.5]', formula: 'ship_type in ("oil_tanker", "chemical_tanker")'}
  needs_instrument:
    clause: Ch 10 Sec 2 [2.2.1] to [2.2.5]
    formula: is_dry_bulk_ship or needs_damage_instrument or (rule_length_m >= 65 and is_category_one)
  has_instrument: loading_instrument != "not_fitted"
checks:
  loading.manual:
    title: An approved loading manual is aboard
    applies: needs_manual
    holds: manual_approved
  loading.instrument:
    title: The loading instrument, required or merely fitted, is approved
    clause: Ch 10 Sec 2 [2.2.1] to [2.2.5]
    applies: needs_instrument or has_instrument
    holds: loading_instrument == "approved"
  loading.instrument_stability:
    title: The instrument covers intact stability, and on a tanker damage stability
    clause: Ch 10 Sec 2 [2.2.4], [2.2.5]
    applies: has_instrument and (needs_damage_instrument or (is_dry_bulk_ship and rule_length_m < 150))
    holds: instrument_stability == "intact_and_damage" or (instrument_stability == "intact" and not needs_damage_instrument)
    notes: [{when: needs_damage_instrument, text: The society may exempt a tanker.}]
  loading.test_conditions:
    title: Test conditions of the instrument
    clause: Ch 10 Sec 2 [4.4.2]
    applies: has_instrument
    actual: instrument_test_conditions
    at_least: 4
  loading.readout_points:
    title: Read-out points of the instrument
    clause: Ch 10 Sec 2 [4.2.1]
    applies: has_instrument
    actual: instrument_readout_points
    more_than: 1
  loading.manual_contents:
    title: The manual rests on final data, gives the design conditions and the global and local limits, and is in English and the crew's language
    clause: Ch 10 Sec 2 [3.1.1], [3.2.1], [3.2.3]
    applies: needs_manual
    checklist: true
  loading.bulk_contents:
    title: The manual and instrument hold the mass curves, flooded limits, tank top and deck loads, ballast rates and loading sequences
    clause: Ch 10 Sec 2 [3.1.2], [3.2.2], [4.2.2], [4.3.2]
    applies: needs_hold_mass_curves
    checklist: true
  loading.instrument_installed:
    title: The instrument passed its test aboard, has its manual and endorsed conditions, locks the ship's data and shows results against their limits
    clause: Ch 10 Sec 2 [4.3], [4.4], [4.5.1], [4.5.3]
    applies: has_instrument
    checklist: true
  loading.instrument_criteria:
    title: The instrument shows every intact, grain and damage criterion that applies, within the tolerances of IACS UR L5
    clause: Ch 10 Sec 2 [4.4.8], [4.6] to [4.9]
    applies: has_instrument and instrument_stability != "strength_only"
    checklist: true
  loading.holds_recorded:
    title: The holds and their loadings are on record
    clause: Ch 10 App 1 [1.1]
    applies: needs_hold_mass_curves and count(bulk_holds) == 0
    holds: missing("bulk_holds")
---
subject: instrument_readouts
checks:
  loading.instrument_accuracy:
    title: Error of the instrument, as a share of the permissible value
    clause: Ch 10 Sec 2 [4.5.2], Tab 3
    actual: 100 * abs(instrument_value - reference_value) / abs(permissible_value)
    at_most: 5
    unit: '%'
