constants:
  anchor_mass_tolerance: {value: 0.07, title: Share by which one anchor may differ from its required mass}
  stock_anchor_factor: {value: 0.8, title: 'Mass of a stock anchor without its stock, over the table mass'}
  hhp_anchor_factor: {value: 0.75, title: Mass of a high holding power anchor over the table mass}
  shhp_anchor_factor: {value: 0.5, title: Mass of a super high holding power anchor over the table mass}
  shhp_greatest_mass_kg: {value: 1500, title: Heaviest super high holding power anchor}
quantities:
  ordinary_anchor_mass_kg:
    title: Mass required of one ordinary stockless anchor on this ship
    formula: table_anchor_mass_kg
  bower_anchors_fitted: count(anchors, where=anchor_use == "bower")
  bower_anchor_factor:
    title: Mass factor of the bower anchors, the greatest where their kinds differ
    formula: 1 if bower_anchors_fitted == 0 else greatest(anchors, anchor_kind_factor, where=anchor_use == "bower")
    notes:
      - when: least(anchors, anchor_kind_factor, where=anchor_use == "bower") < greatest(anchors, anchor_kind_factor, where=anchor_use == "bower")
        text: The anchors are of different kinds. Each mass is converted to the kind that needs the most before they are added.
  all_bowers_kg: bower_anchor_factor * sum(anchors, ordinary_equivalent_kg, where=anchor_use == "bower")
  lightest_bower_kg: bower_anchor_factor * least(anchors, ordinary_equivalent_kg, where=anchor_use == "bower")
  heaviest_bower_kg: bower_anchor_factor * greatest(anchors, ordinary_equivalent_kg, where=anchor_use == "bower")
  required_total_anchor_mass_kg: required_anchor_count * bower_anchor_factor * ordinary_anchor_mass_kg
  total_anchor_mass_kg:
    title: Mass of the bower anchors, counting no more of them than are required
    formula: >-
      all_bowers_kg if bower_anchors_fitted <= required_anchor_count
      else all_bowers_kg - heaviest_bower_kg if bower_anchors_fitted == required_anchor_count + 1
      else required_anchor_count * lightest_bower_kg
    notes:
      - when: bower_anchors_fitted > required_anchor_count
        text: More bower anchors are on record than are required, so the lightest are counted. Mark a spare in anchor_use.
checks:
  anchor.count:
    title: Number of bower anchors
    actual: bower_anchors_fitted if count(anchors) > 0 else missing("anchors")
    at_least: required_anchor_count
  anchor.total_mass:
    title: Total mass of the bower anchors
    applies: >-
      sized_by_anchor_table
      and settled_for_tug(not floor_anchor_share <= total_anchor_mass_kg / required_total_anchor_mass_kg < 1)
    actual: total_anchor_mass_kg
    at_least: required_total_anchor_mass_kg
    unit: kg
    fail_if: declared_number_doubt
    refer_if: >-
      bower_anchors_fitted > required_anchor_count and total_anchor_mass_kg < required_total_anchor_mass_kg
      and min(all_bowers_kg - lightest_bower_kg, required_anchor_count * heaviest_bower_kg) >= required_total_anchor_mass_kg
    refer_because: The verdict depends on which of the anchors on record are the bowers
    show: [equipment_number, table_anchor_mass_kg]
---
subject: anchors
quantities:
  anchor_kind_factor:
    title: Mass of this kind of anchor over the table mass
    formula: >-
      stock_anchor_factor if anchor_type == "stock"
      else hhp_anchor_factor if anchor_type == "hhp"
      else shhp_anchor_factor if anchor_type == "shhp" else 1
  counted_mass_kg: mass_kg
  ordinary_equivalent_kg: counted_mass_kg / anchor_kind_factor
  takes_mass_tolerance:
    title: The tolerance applies, since the book does not word this kind's mass as a minimum
    formula: anchor_type != "stock"
  required_anchor_mass_kg: anchor_kind_factor * ordinary_anchor_mass_kg
  least_anchor_mass_kg: required_anchor_mass_kg * (1 - anchor_mass_tolerance if takes_mass_tolerance else 1)
  greatest_anchor_mass_kg: (1 + anchor_mass_tolerance) * ordinary_anchor_mass_kg
checks:
  anchor.mass:
    title: Mass of each bower anchor
    applies: >-
      anchor_use == "bower" and sized_by_anchor_table
      and settled_for_tug(not floor_anchor_share <= counted_mass_kg / least_anchor_mass_kg < 1)
    actual: counted_mass_kg
    at_least: least_anchor_mass_kg
    fail_if: declared_number_doubt
    unit: kg
    show: [equipment_number, table_anchor_mass_kg]
  anchor.excess_mass:
    title: Bower anchor no heavier than the tolerance allows
    applies: >-
      anchor_use == "bower" and sized_by_anchor_table and known(mass_kg)
      and settled_for_tug(not floor_anchor_share < counted_mass_kg / greatest_anchor_mass_kg <= 1)
    # The lighter kinds may take their reduction but need not, so the limit is that of an ordinary anchor.
    actual: counted_mass_kg
    at_most: greatest_anchor_mass_kg
    unit: kg
    refer_if: counted_mass_kg > greatest_anchor_mass_kg
    refer_because: An anchor heavier than the tolerance needs the society's approval
  anchor.shhp_mass:
    title: Greatest mass of a super high holding power anchor
    applies: anchor_type == "shhp"
    actual: mass_kg
    at_most: shhp_greatest_mass_kg
    unit: kg
