# Loss of sectional area in the deck and bottom zones of a gauged transverse section.
subject: gaugings
clause: IACS CSR, ships in operation
constants:
  section_area_loss_limit_pct: {value: 10, title: Greatest loss of area in the deck or bottom zone}
tables:
  section_zone_table:
    title: Zone of the hull girder by kind of member
    by: [{key: structure, choices_of: gaugings.structure}]
    csv: |
      structure,zone
      deck_plating|sheer_strake|deck_longitudinal,deck
      side_shell,side
      bottom_plating|bilge_plating|bottom_longitudinal,bottom
quantities:
  section_zone:
    title: Zone of the transverse section
    formula: >-
      hull_girder_zone if known(hull_girder_zone)
      else first(section_zone_table.zone(structure), "none") if known(structure)
      else missing("structure")
  wastage_pct:
    title: Loss as a share of as-built, with no credit for a reading above it
    formula: max(0, 100 * (as_built_mm - gauged_mm) / as_built_mm)
  section_area_share_mm2:
    title: As-built sectional area that this reading stands for
    formula: 1000 * plate_width_m * as_built_mm / sum_by(1, transverse_section, element)
  zone_area_loss_pct:
    title: Loss of sectional area in the zone
    formula: >-
      sum_by(wastage_pct * section_area_share_mm2, transverse_section, section_zone)
      / sum_by(section_area_share_mm2, transverse_section, section_zone)
  zone_worst_loss_pct: greatest_by(wastage_pct, transverse_section, section_zone)
  zone_least_loss_pct: least_by(wastage_pct, transverse_section, section_zone)
  unplaced_loss_pct:
    title: Worst loss among the section's members whose zone is not known
    formula: greatest_by(0 if known(section_zone) else wastage_pct, transverse_section)
  # Whatever the widths, the loss of area lies between the least and the worst member's.
  section_loss_pct:
    title: Loss of area, or the bound on it that settles the check
    formula: >-
      zone_worst_loss_pct if not known(zone_area_loss_pct) and zone_worst_loss_pct <= section_area_loss_limit_pct
      else zone_least_loss_pct if not known(zone_area_loss_pct) and zone_least_loss_pct > section_area_loss_limit_pct
      else zone_area_loss_pct
    notes:
      - when: not known(zone_area_loss_pct) and known(section_loss_pct)
        text: Widths are missing, but every member is on one side of the limit. The loss shown is that of the member nearest to it.
checks:
  thickness.section_area:
    title: Loss of deck or bottom area at a transverse section
    applies: known(transverse_section) and section_zone in ("deck", "bottom")
    per: [transverse_section, 'first(section_zone, "zone unknown")']
    actual: section_loss_pct
    at_most: section_area_loss_limit_pct
    fail_if: missing("structure") if unplaced_loss_pct > section_area_loss_limit_pct else False
    unit: '%'
    force: screen
    cited_as:
      - {when: csr, force: class, basis: binding}
    notes:
      - Only the gauged members count. A stiffener or girder counts where hull_girder_zone says so.
      - when: not csr
        text: The 10 % limit is that of the CSR, used here as a screen. The ship's own class limit may differ.
