subject: chain_gaugings
clause: Pt 4 Ch 8 407.3
constants:
  chain_wear_limit: {value: 0.12, title: Loss of diameter at which a length is renewed}
quantities:
  worn_diameter_mm:
    title: Mean diameter at the most worn section
    formula: (min_diameter_mm + cross_diameter_mm) / 2
    notes:
      - when: min(min_diameter_mm, cross_diameter_mm) > 1.05 * diameter_mm
        text: Both readings are more than 5 % above the diameter fitted. Check that they belong to a common link of this cable.
  reading_doubt:
    title: Doubt on a reading so large that it would hide the wear in the mean
    formula: >-
      refer("One reading is over 1.5 times the other. Look for a slip of the pen")
      if max(min_diameter_mm, cross_diameter_mm) > 1.5 * min(min_diameter_mm, cross_diameter_mm)
      else missing("min_diameter_mm") if first(max(min_diameter_mm, cross_diameter_mm) > 1.2 * diameter_mm, False)
      else False
    notes:
      - when: max(min_diameter_mm, cross_diameter_mm) > 1.2 * diameter_mm
        text: A reading is more than 20 % above the diameter fitted, and is not believed.
checks:
  chain.wear:
    title: Wear of anchor chain
    applies: >-
      chain_use != "stream" and cable_kind != "wire"
      and settled_for_tug(not floor_chain_diameter_mm < worn_diameter_mm / (1 - chain_wear_limit) <= required_chain_diameter_mm)
    actual: worn_diameter_mm
    more_than: (1 - chain_wear_limit) * required_chain_diameter_mm
    unit: mm
    fail_if: declared_number_doubt or reading_doubt
    refer_if: cable_kind == "studless" or not sized_by_anchor_table
    refer_because: The diameter required of this chain does not come from Table 4.8.1
    show: [equipment_number, required_chain_diameter_mm]
    notes:
      - Wear is measured from the diameter that the rule requires, not the one fitted. Exactly 12 % means renewal.
