# One side's addition is side_corrosion_table.addition_mm(space, kind, zone), where kind is
# corrosion_member_table.kind(structure) and zone is "upper", "middle" or "lower".
include: [iacs/thickness-hatch-additions]
constants:
  thin_plate_limit_mm: {value: 10, clause: 'Ch 4 Sec 2 [3.1.2]', title: Greatest gross thickness of a thin plate}
  thin_plate_addition_share: {value: 0.2, clause: 'Ch 4 Sec 2 [3.1.2]', title: Cap on a thin plate's corrosion addition}
quantities:
  hatch_corrosion_group: {clause: Ch 8 Sec 7 Tab 1}
tables:
  hatch_corrosion_table: {clause: Ch 8 Sec 7 Tab 1}
  corrosion_member_table:
    title: Kinds of member that the corrosion additions tell apart
    clause: Ch 4 Sec 2 Tab 2
    file: member-kinds.csv
    by: [{key: structure}]
  side_corrosion_table:
    title: Corrosion addition for each exposed side
    clause: Ch 4 Sec 2 Tab 2
    file: side-additions.csv
    by: [{key: space}, {key: kind}, {key: zone}]
  stiffener_net_modulus_table:
    title: Coefficients from gross to net section modulus of a stiffener
    clause: Ch 4 Sec 2 Tab 1
    csv: |
      profile,gross_from_cm3,gross_to_cm3,alpha,beta
      flat_bar,,,0.035,2.8
      flanged,,,0.060,14.0
      bulb,,200,0.070,0.4
      bulb,200,,0.035,7.4
    by: [{key: profile}, {band: [gross_from_cm3, gross_to_cm3], closed: upper}]
