# The logic of a wastage profile. The profile includes this file and fills wastage_limits.
# At each level the allowed loss is pct % of as-built plus mm; both blank means no limit there.
subject: gaugings
clause: Wastage profile of the ship
remove: [thickness.profile]
constants:
  greatest_credible_allowance: {value: 0.6, title: Share of as-built above which an allowed loss is taken for a slip}
tables:
  wastage_limits:
    title: Allowed loss by structure and level
    by: [{key: structure, choices_of: gaugings.structure}]
    csv: |
      structure,reading_pct,reading_mm,item_pct,item_mm,group_pct,group_mm,zone_pct,zone_mm
      other,,,,,,,,
quantities:
  has_reading_limit: known(wastage_limits.reading_pct(structure)) or known(wastage_limits.reading_mm(structure))
  has_item_limit: known(wastage_limits.item_pct(structure)) or known(wastage_limits.item_mm(structure))
  has_group_limit: known(wastage_limits.group_pct(structure)) or known(wastage_limits.group_mm(structure))
  reading_allowance_mm:
    title: Allowed loss at an isolated reading
    formula: >-
      as_built_mm * first(wastage_limits.reading_pct(structure), 0) / 100
      + first(wastage_limits.reading_mm(structure), 0)
  item_allowance_mm:
    title: Allowed mean loss of an item
    formula: >-
      as_built_mm * first(wastage_limits.item_pct(structure), 0) / 100
      + first(wastage_limits.item_mm(structure), 0)
  profile_allowance_mm:
    title: Allowed loss by the wastage profile
    formula: >-
      missing("structure") if not known(structure)
      else reading_allowance_mm if has_reading_limit
      else item_allowance_mm if has_item_limit
      else missing("renewal_mm")
    notes:
      - when: not has_reading_limit and has_item_limit
        text: The profile has no limit for an isolated reading, so its limit for an item is used.
      - when: known(structure) and not has_reading_limit and not has_item_limit
        text: The ship's wastage profile has no limit for this kind of member.
  profile_limit_mm:
    formula: >-
      refer("The profile allows a loss of over 60 % of as-built. Check its figures")
      if profile_allowance_mm > greatest_credible_allowance * as_built_mm
      else as_built_mm - profile_allowance_mm
    notes: []

  item_mean_mm:
    title: Mean of the element's readings
    formula: mean_by(gauged_mm, element)
  item_monitor_thickness_mm:
    title: Mean thickness at which corrosion becomes substantial
    formula: mean_by(as_built_mm - substantial_corrosion_share * item_allowance_mm, element)

  group_place:
    title: Transverse section, or else location, of the group
    formula: first(transverse_section, location)
  group_area_share_mm2:
    title: As-built sectional area that this reading stands for
    formula: 1000 * plate_width_m * as_built_mm / sum_by(1, group_place, element)
  group_area_loss_pct:
    title: Loss of sectional area in the group
    formula: >-
      sum_by(wastage_pct * group_area_share_mm2, group_place, structure)
      / sum_by(group_area_share_mm2, group_place, structure)
  group_worst_loss_pct: greatest_by(wastage_pct, group_place, structure)
  group_least_loss_pct: least_by(wastage_pct, group_place, structure)
  ungrouped_loss_pct:
    title: Worst loss among the members at this place whose kind is not known
    formula: greatest_by(0 if known(structure) else wastage_pct, group_place)
  group_allowance_pct:
    title: Allowed loss of a group, with any mm counted on its thickest member
    formula: >-
      first(wastage_limits.group_pct(structure), 0)
      + 100 * first(wastage_limits.group_mm(structure), 0) / greatest_by(as_built_mm, group_place, structure)

  zone_plating:
    title: The row of the profile that holds the zone's limit
    formula: '"deck_plating" if section_zone == "deck" else "bottom_plating" if section_zone == "bottom" else "side_shell"'
  zone_allowance_pct:
    title: Allowed loss of a zone, with any mm counted on its thickest member
    formula: >-
      first(wastage_limits.zone_pct(zone_plating), 0)
      + 100 * first(wastage_limits.zone_mm(zone_plating), 0) / greatest_by(as_built_mm, transverse_section, section_zone)
checks:
  thickness.item:
    title: Mean thickness of an item
    applies: has_item_limit if known(structure) else missing("structure")
    per: [element]
    actual: item_mean_mm
    at_least: mean_by(as_built_mm - item_allowance_mm, element)
    unit: mm
    monitor_if: item_mean_mm < item_monitor_thickness_mm
    refer_if: item_allowance_mm > greatest_credible_allowance * as_built_mm
    refer_because: The profile allows a loss of over 60 % of as-built. Check its figures
    cited_as: [{when: 'True', basis: binding}]
  thickness.group:
    title: Loss of area in a group of like members
    applies: has_group_limit and known(group_place)
    per: [group_place, structure]
    actual: >-
      group_worst_loss_pct if not known(group_area_loss_pct) and group_worst_loss_pct <= group_allowance_pct
      else group_least_loss_pct if not known(group_area_loss_pct) and group_least_loss_pct > group_allowance_pct
      else group_area_loss_pct
    at_most: group_allowance_pct
    fail_if: missing("structure") if ungrouped_loss_pct > group_allowance_pct else False
    refer_if: group_allowance_pct > 100 * greatest_credible_allowance
    refer_because: The profile allows a loss of over 60 % of as-built. Check its figures
    unit: '%'
    cited_as: [{when: 'True', basis: binding}]
    notes:
      - when: not known(group_area_loss_pct)
        text: Without every member's width, the check is settled only where all are on one side of the limit.
  thickness.zone:
    title: Loss of area in a zone of a transverse section
    applies: >-
      known(transverse_section) and section_zone != "none"
      and (known(wastage_limits.zone_pct(zone_plating)) or known(wastage_limits.zone_mm(zone_plating)))
    per: [transverse_section, 'first(section_zone, "zone unknown")']
    actual: >-
      zone_worst_loss_pct if not known(zone_area_loss_pct) and zone_worst_loss_pct <= zone_allowance_pct
      else zone_least_loss_pct if not known(zone_area_loss_pct) and zone_least_loss_pct > zone_allowance_pct
      else zone_area_loss_pct
    at_most: zone_allowance_pct
    fail_if: missing("structure") if unplaced_loss_pct > zone_allowance_pct else False
    refer_if: zone_allowance_pct > 100 * greatest_credible_allowance
    refer_because: The profile allows a loss of over 60 % of as-built. Check its figures
    unit: '%'
    cited_as: [{when: 'True', basis: binding}]
    notes:
      - when: not known(zone_area_loss_pct)
        text: Without every member's width, the check is settled only where all are on one side of the limit.
