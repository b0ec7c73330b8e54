# The side-area method as IACS first gave it.
quantities:
  usual_emergence_m:
    title: Summer draught less the lightest usual draught
    formula: draught_m - first(lightest_usual_draught_m, lightest_ballast_draught_m)
  mooring_emergence_m:
    title: Rise of the hull above the summer waterline that counts in A1
    formula: >-
      draught_m - lightest_ballast_draught_m if takes_fewer_mooring_lines
      else (usual_emergence_m if (freeboard_m + usual_emergence_m) / freeboard_m >= 2 else 0)
  unadjusted_breaking_load_kn:
    title: Breaking load from which an adjustment for the number of lines starts
    formula: max(side_area_breaking_load_kn, wind_breaking_load_kn)
    notes:
      - when: known(mooring_wind_speed_m_s)
        text: The book does not combine the adjustments for wind and for number. The higher of MBL and MBL* is adjusted.
  spring_line_count:
    title: Spring lines
    formula: >-
      2 * ceil(basic_spring_line_count * head_line_count / unrounded_head_line_count / 2)
      if head_lines_increased else basic_spring_line_count
    notes:
      - when: head_lines_increased
        text: The book gives no formula for the added springs. They are raised in the ratio of the other lines.
  design_breaking_load_kn:
    title: Breaking load for which lines and fittings are chosen
    formula: mooring_breaking_load_kn
