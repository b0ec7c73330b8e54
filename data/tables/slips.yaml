# Slips in survey data, beside those that the tables state themselves.
table: gaugings
plausible:
  - holds: known(as_built_mm) or gauged_mm <= 2.5 * renewal_mm
    blames: [gauged_mm]
    reason: The reading is far above the renewal thickness. Look for a misplaced decimal point in either
  - holds: as_built_mm >= 2
    blames: [as_built_mm]
    reason: No hull plate is built this thin. If it is in inches, say so in the header, as in "As built (in)"
  - holds: max_diminution_pct >= 1
    blames: [max_diminution_pct]
    reason: The allowed loss looks like a fraction. Write 20 for 20 %
  - holds: voluntary_addition_mm <= 0.5 * as_built_mm
    blames: [voluntary_addition_mm]
    reason: The voluntary addition is over half the as-built thickness. Look for a misplaced decimal point
  - holds: years_between(date("1900-01-01"), survey_date) + 1900.01 >= build_year
    blames: [survey_date]
    reason: The survey is dated before the ship was built
---
table: chain_gaugings
plausible:
  - holds: min_diameter_mm <= 2 * cross_diameter_mm and cross_diameter_mm <= 2 * min_diameter_mm
    blames: [min_diameter_mm, cross_diameter_mm]
    reason: One diameter of the link is over twice the other. Look for a misplaced decimal point
  - holds: survey_date >= build_date
    blames: [survey_date]
    reason: The survey is dated before the ship was built
