# The usual slips in survey data. Each could otherwise turn a worn part into a pass.
table: gaugings
plausible:
  - holds: gauged_mm <= as_built_mm + max(1.5, 0.1 * as_built_mm)
    blames: [gauged_mm]
    reason: The reading is well above the as-built thickness. Look for a misplaced decimal point, or give the new plate's thickness
  - holds: gauged_mm >= 0.25 * as_built_mm
    blames: [gauged_mm]
    doubt: true
    reason: The reading is under a quarter of the as-built thickness. It stands, but look for a misplaced decimal point
  - holds: known(as_built_mm) or gauged_mm <= 2.5 * renewal_mm
    blames: [gauged_mm]
    reason: The reading is far above the renewal thickness. Look for a misplaced decimal point in either
  - holds: renewal_mm >= 0.35 * as_built_mm
    blames: [renewal_mm]
    reason: The renewal thickness is far below as-built. Look for a misplaced decimal point
  - holds: renewal_mm <= as_built_mm
    blames: [renewal_mm]
    reason: The renewal thickness is above as-built
  - holds: max_diminution_mm <= 0.65 * as_built_mm
    blames: [max_diminution_mm]
    reason: The allowed loss is most of the as-built thickness. Look for a misplaced decimal point, or a percentage
  - holds: max_diminution_pct >= 1
    blames: [max_diminution_pct]
    reason: The allowed loss looks like a fraction. Write 20 for 20 %, in a cell that is not formatted as a percentage
  - holds: voluntary_addition_mm < as_built_mm
    blames: [voluntary_addition_mm]
    reason: The voluntary addition is not less than the as-built thickness that includes it
  - holds: survey_date >= build_date
    blames: [survey_date]
    reason: The survey is dated before the ship was built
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
