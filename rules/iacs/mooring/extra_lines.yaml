# More lines for a ship with much windage for her size.
tables:
  extra_line_table:
    csv: |
      ratio_from,ratio_to,count
      ,0.9,0
      0.9,1.1,1
      1.1,1.2,2
      1.2,,3
    by:
      - {band: [ratio_from, ratio_to], closed: upper}
quantities:
  extra_mooring_line_count:
    title: Lines added for the ratio of side area to equipment number
    formula: extra_line_table.count(line_side_area_m2 / line_equipment_number)
