include: [iacs/thickness-hatch-additions]
quantities:
  hatch_corrosion_group: {clause: Pt 4 Ch 2 101.3 and Table 4.2.1}
tables:
  hatch_corrosion_table: {clause: Pt 4 Ch 2 Table 4.2.1}
