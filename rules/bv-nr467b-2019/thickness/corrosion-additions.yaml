# One side's addition is side_corrosion_table.addition_mm(space, kind, zone), where kind is
# corrosion_member_table.kind(structure) and zone is "upper", "middle" or "lower".
include: [iacs/thickness-hatch-additions]
constants:
  thin_plate_limit_mm: {value: 10, clause: 'Ch 4 Sec 2 [3.1.2]', title: Greatest gross thickness of a thin plate}
  thin_plate_addition_share: {value: 0.2, clause: 'Ch 4 Sec 2 [3.1.2]', title: Cap on a thin plate's corrosion addition}
functions:
  two_sided_addition:
    title: Addition of plating between two spaces, from the sum for its sides
    clause: Ch 4 Sec 2 [3.1.2]
    of: [sides_mm, gross_mm]
    formula: min(thin_plate_addition_share * gross_mm, sides_mm) if space != other_space and gross_mm <= thin_plate_limit_mm else sides_mm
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
