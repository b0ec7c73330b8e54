subject: gaugings
clause: Pt 4 Ch 2 107
include: [iacs/thickness-renewal]
constants:
  hatch_renewal_reserve_mm: {value: 0.5, clause: Pt 4 Ch 2 107.2, title: Thickness kept above net at renewal}
  hatch_monitor_band_mm: {value: 0.5, clause: Pt 4 Ch 2 Table 4.2.2, title: Band of coating or yearly gauging}
quantities:
  corrosion_addition_mm:
    title: Corrosion addition
    clause: Pt 4 Ch 2 107.1
    formula: >-
      0 if material in ("stainless_steel", "aluminium")
      else refer("No corrosion addition is given for clad steel") if material == "clad_steel"
      else hatch_corrosion_table.addition_mm(hatch_corrosion_group, structure)
  net_thickness_mm:
    title: Net thickness
    formula: as_built_mm - corrosion_addition_mm
  hatch_table_limit_mm:
    title: Renewal thickness by the table
    clause: Pt 4 Ch 2 107.2 and Table 4.2.2
    formula: >-
      net_thickness_mm + hatch_renewal_reserve_mm if corrosion_addition_mm >= 1.5
      else net_thickness_mm if corrosion_addition_mm == 1.0
      else refer("Table 4.2.2 gives no treatment for this corrosion addition")
  hatch_renewal_mm:
    title: Renewal thickness of a hatch member
    clause: Pt 4 Ch 2 107.3
    formula: >-
      min(net_thickness_mm, hatch_table_limit_mm) if structure == "hatch_cover_double_skin_internal"
      else hatch_table_limit_mm
    notes:
      - when: structure == "hatch_cover_double_skin_internal"
        text: >-
          For the internals of a double-skin cover 107.3(3) is read as governing over Table 4.2.2:
          renewal below net thickness, and coating or yearly gauging from there up to the table's upper limit.
      - when: corrosion_addition_mm >= 1.5 and gauged_mm == hatch_table_limit_mm
        text: Table 4.2.2 leaves out exactly net + 0.5 mm. It is read as coating or yearly gauging.
      - when: gauged_mm == hatch_table_limit_mm + hatch_monitor_band_mm
        text: A reading exactly on the upper limit of Table 4.2.2 needs no treatment.
      - when: voluntary_addition_mm > 0
        text: The voluntary addition is not credited, since 107.2 leaves that to the Society.
  rule_gives_limit:
    clause: Pt 4 Ch 2 101.1
    formula: csr_gives_limit if csr else is_hatch_member
    notes:
      - when: csr and is_hatch_member
        text: Ch 2 101.1 is read as leaving out CSR ships, whose hatch covers go by the renewal thickness on the form.
  rule_limit_mm:
    formula: csr_limit_mm if csr else hatch_renewal_mm
  # A stated limit does not lift the table's treatment, unless it is the laxer of the two.
  hatch_table_holds: >-
    first(not csr and is_hatch_member, False)
    and (not limit_is_stated or first(stated_limit_mm >= hatch_renewal_mm, False))
  monitor_thickness_mm:
    clause: Pt 4 Ch 2 Table 4.2.2, for hatch members
    formula: >-
      substantial_thickness_mm if not hatch_table_holds
      else max(substantial_thickness_mm, hatch_table_limit_mm + hatch_monitor_band_mm) if limit_is_stated
      else hatch_table_limit_mm + hatch_monitor_band_mm
  # With an addition of 1.0 mm the table renews at net thickness itself.
  is_renewed_on_limit: >-
    hatch_table_holds and corrosion_addition_mm == 1.0 and gauged_mm == net_thickness_mm
    and structure != "hatch_cover_double_skin_internal"
checks:
  thickness.renewal:
    clause: Pt 4 Ch 2 107
    fail_if: is_renewed_on_limit
    refer_if: >-
      not limit_is_stated and hatch_table_holds and voluntary_addition_mm > 0
      and (hatch_renewal_mm - voluntary_addition_mm < gauged_mm < hatch_renewal_mm or is_renewed_on_limit)
    refer_because: The member needs renewal unless the Society credits its voluntary addition (107.2)
