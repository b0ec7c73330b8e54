# The side-area method as revised by IACS Rec. 10 Rev.4, with the ship design minimum breaking load.
force: guidance
quantities:
  mooring_emergence_m:
    title: Rise of the hull above the summer waterline that counts in A1
    formula: >-
      0 if draught_varies_little or ship_type in ("passenger_ship", "ro_ro_passenger", "ro_ro")
      else draught_m - lightest_ballast_draught_m
    notes:
      - when: ship_type == "car_carrier" and not draught_varies_little
        text: Car carriers are not named among the ships that may use the summer draught. Set draught_varies_little if the society accepts it.
  unadjusted_breaking_load_kn:
    title: Breaking load from which an adjustment for the number of lines starts
    formula: wind_breaking_load_kn
    notes: []
  spring_line_count:
    title: Spring lines
    formula: >-
      2 * ceil(basic_spring_line_count * unadjusted_breaking_load_kn / count_breaking_load_kn / 2)
      if head_lines_increased else basic_spring_line_count
    notes: []
  design_breaking_load_kn:
    title: Ship design minimum breaking load
    formula: max(mooring_breaking_load_kn, first(ship_design_mbl_kn, 0))
checks:
  mooring_line.design_mbl:
    title: Ship design minimum breaking load on the mooring plan
    applies: known(ship_design_mbl_kn)
    actual: ship_design_mbl_kn
    at_least: mooring_breaking_load_kn
    unit: kN
