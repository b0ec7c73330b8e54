# Judges each thickness reading. An edition whose book has a renewal formula replaces
# rule_gives_limit and rule_limit_mm; a wastage profile replaces profile_limit_mm.
subject: gaugings
include: [iacs/thickness-section]
constants:
  substantial_corrosion_share:
    value: 0.75
    title: Share of the allowed loss above which corrosion is substantial
    clause: IACS definition of substantial corrosion
  csr_reserve_mm:
    value: 0.5
    title: Follow-up band above the renewal thickness
    clause: IACS CSR, ships in operation
    notes:
      - The CSR are not held. The 0.5 mm follow-up band is second-hand, and its upper edge is counted in it.
quantities:
  diminution_pct:
    title: Loss as a share of as-built
    formula: 100 * (as_built_mm - gauged_mm) / as_built_mm
  limit_is_stated: known(renewal_mm) or known(max_diminution_mm) or known(max_diminution_pct)
  stated_diminution_mm:
    title: Allowed loss stated on the record
    formula: >-
      max_diminution_mm if not known(max_diminution_pct)
      else as_built_mm * max_diminution_pct / 100 if not known(max_diminution_mm)
      else min(max_diminution_mm, as_built_mm * max_diminution_pct / 100)
    notes:
      - when: known(max_diminution_mm) and known(max_diminution_pct)
        text: The allowed loss is stated both in mm and in percent. The smaller is used.
  stated_limit_mm:
    title: Renewal thickness by the record
    formula: renewal_mm if known(renewal_mm) else as_built_mm - stated_diminution_mm
  csr_gives_limit: csr and known(csr_addition_mm)
  csr_limit_mm:
    title: Renewal thickness of a CSR ship
    clause: IACS CSR, ships in operation
    formula: as_built_mm - csr_addition_mm - voluntary_addition_mm
  rule_gives_limit: csr_gives_limit
  rule_limit_mm:
    title: Renewal thickness by the rules
    formula: csr_limit_mm
  stated_limit_is_laxer: limit_is_stated and first(rule_gives_limit and stated_limit_mm < rule_limit_mm, False)
  profile_limit_mm:
    title: Renewal thickness by the wastage profile
    formula: missing("wastage_profile") if known(wastage_profile) else missing("renewal_mm")
    notes:
      - when: known(wastage_profile)
        text: The ship's wastage profile was not found. It must be a file profiles/NAME.yaml in the rules folder.
  renewal_thickness_mm:
    title: Renewal thickness
    formula: stated_limit_mm if limit_is_stated else rule_limit_mm if rule_gives_limit else profile_limit_mm
  uses_csr_band: csr and (known(renewal_mm) or (not limit_is_stated and csr_gives_limit))
  substantial_thickness_mm:
    title: Thickness at which corrosion becomes substantial
    formula: >-
      renewal_thickness_mm + csr_reserve_mm if uses_csr_band
      else as_built_mm - substantial_corrosion_share * (as_built_mm - renewal_thickness_mm)
  monitor_thickness_mm:
    title: Thickness under which the member is to be watched
    formula: substantial_thickness_mm
checks:
  thickness.renewal:
    title: Gauged thickness against renewal thickness
    clause: Limit stated on the survey record
    actual: gauged_mm
    at_least: renewal_thickness_mm
    unit: mm
    monitor_if: gauged_mm <= monitor_thickness_mm if uses_csr_band else gauged_mm < monitor_thickness_mm
    show: [diminution_pct, stated_limit_is_laxer]
    cited_as:
      - {when: limit_is_stated, clause: Limit stated on the survey record, basis: binding}
      - {when: csr_gives_limit, clause: 'IACS CSR, ships in operation', basis: binding}
      - {when: not rule_gives_limit and known(wastage_profile), clause: Wastage profile of the ship, basis: binding}
      - {when: not rule_gives_limit, clause: Limit stated on the survey record}
    notes:
      - when: stated_limit_is_laxer
        text: The stated limit is laxer than the rule book's.
      - when: stated_limit_is_laxer and stated_limit_mm <= gauged_mm < rule_limit_mm
        text: By the rule book's limit this member would be renewed.
      - when: not limit_is_stated and not rule_gives_limit and not known(wastage_profile)
        text: >-
          The books held give no limit for this member. State renewal_mm, max_diminution_mm or
          max_diminution_pct on the row, or give the ship a wastage_profile.
      - when: mark == "R" and first(gauged_mm >= renewal_thickness_mm, True)
        text: The gauging firm marked this reading for renewal.
---
# A profile that is found removes this check.
checks:
  thickness.profile:
    title: The ship's wastage profile is on hand
    clause: Wastage profile of the ship
    applies: known(wastage_profile)
    holds: missing("wastage_profile")
    notes:
      - >-
        The ship names a wastage profile, but the rules folder has no file profiles/NAME.yaml of that name
        that includes iacs/thickness-profile. Its limits are not applied.
