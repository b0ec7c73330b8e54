# IACS Rec. 10: a table up to equipment number 2000, the side area A1 above it.
# A book adds one of side_area_2016 and side_area_2020.
include: [iacs/mooring/line_checks]
force: guidance
constants:
  side_area_method_above: {value: 2000, title: Equipment number above which lines follow from the side area}
  pier_height_m: {value: 3, title: Height of a pier that shields the hull}
  long_mooring_line_m: {value: 200, title: Length of a line under the side-area method}
  mooring_load_cap_kn: {value: 1275, title: Breaking load above which a lower wind speed may be accepted}
  least_mooring_wind_m_s: {value: 21, title: Least acceptable wind speed}
tables:
  mooring_line_table:
    file: mooring_lines.csv
    by:
      - {band: [en_from, en_to], closed: upper}
quantities:
  counted_deck_cargo_m2:
    title: Side area of deck cargo
    formula: deck_cargo_side_area_m2 if ship_type == "container_ship" else first(deck_cargo_side_area_m2, 0)
    notes:
      - when: not known(deck_cargo_side_area_m2) and ship_type in ("general_cargo", "refrigerated_cargo", "ro_ro", "supply_vessel", "barge", "other")
        text: No deck cargo is recorded, so none is counted. Deck cargo would raise the requirement.
  line_side_area_m2:
    title: Side area A with deck cargo
    formula: equipment_side_area_m2 + counted_deck_cargo_m2
  line_equipment_number:
    title: Equipment number with deck cargo
    formula: credible_equipment_number + equipment_side_factor * counted_deck_cargo_m2
  moored_by_side_area: credible_equipment_number > side_area_method_above or line_equipment_number > side_area_method_above
  bare_mooring_load_kn:
    title: Breaking load at the summer draught, before deck cargo, ballast or any adjustment
    formula: >-
      0.1 * equipment_side_area_m2 + 350 if credible_equipment_number > side_area_method_above
      else mooring_line_table.breaking_load_kn(credible_equipment_number)
    notes:
      - when: not known(mooring_breaking_load_kn) and known(bare_mooring_load_kn)
        text: The values give bare_mooring_load_kn, before deck cargo and ballast. Either can raise it, so do not choose lines by it.

  takes_fewer_mooring_lines: ship_type in ("oil_tanker", "chemical_tanker", "bulk_carrier", "ore_carrier")
  takes_reduced_mooring_wind: ship_type in ("passenger_ship", "ro_ro_passenger", "car_carrier")
  estimated_mooring_area_m2:
    title: Side area A1 from the particulars, the greater of light ship and loaded ship with deck cargo
    formula: >-
      equipment_side_area_m2 + max(mooring_emergence_m * rule_length_m, counted_deck_cargo_m2)
      - (pier_height_m * rule_length_m if moors_behind_pier else 0)
    notes:
      - The hull's side area is taken to change by the rule length for each metre of draught.
  mooring_side_area_m2:
    title: Side area A1
    or_declared: true
    formula: max(estimated_mooring_area_m2, first(recorded(mooring_side_area_m2), 0))
    notes:
      - when: known(recorded(mooring_side_area_m2)) and known(estimated_mooring_area_m2)
        text: A1 is both declared and estimated from the particulars. The greater is used.
  rule_mooring_wind_m_s:
    title: Wind speed on which the lines are based
    formula: >-
      25 - 0.002 * (clamp(mooring_side_area_m2, 2000, 4000) - 2000) if takes_reduced_mooring_wind else 25
  side_area_breaking_load_kn:
    title: Breaking load MBL before any adjustment
    formula: 0.1 * mooring_side_area_m2 + 350
  lowest_wind_breaking_load_kn:
    title: The least to which a lower wind speed may bring the breaking load
    formula: >-
      max(min(side_area_breaking_load_kn, mooring_load_cap_kn),
      (least_mooring_wind_m_s / rule_mooring_wind_m_s) ** 2 * side_area_breaking_load_kn)
  wind_breaking_load_kn:
    title: Breaking load MBL* for the wind speed on the mooring plan
    formula: >-
      max((mooring_wind_speed_m_s / rule_mooring_wind_m_s) ** 2 * side_area_breaking_load_kn,
      lowest_wind_breaking_load_kn) if known(mooring_wind_speed_m_s) else side_area_breaking_load_kn
    notes:
      - when: known(mooring_wind_speed_m_s) and mooring_wind_speed_m_s < rule_mooring_wind_m_s
        text: The mooring plan claims less than the rule's wind speed. Lines chosen so do not hold the ship in the rule's wind.

  unrounded_head_line_count:
    title: Head, stern and breast lines n, before rounding
    formula: 0.00083 * mooring_side_area_m2 + (4 if takes_fewer_mooring_lines else 6)
  head_line_count:
    title: Head, stern and breast lines
    formula: adjusted_mooring_line_count if known(adjusted_mooring_line_count) else round(unrounded_head_line_count)
  head_lines_increased: head_line_count > round(unrounded_head_line_count)
  head_lines_adjusted: head_line_count != round(unrounded_head_line_count)
  count_breaking_load_kn:
    title: Breaking load for an adjusted number of lines
    formula: >-
      unadjusted_breaking_load_kn * (min(1.2 * unrounded_head_line_count / head_line_count, 1)
      if head_lines_increased else unrounded_head_line_count / head_line_count)
  basic_spring_line_count: 2 if line_equipment_number < 5000 else 4

  required_mooring_line_count:
    formula: >-
      head_line_count + spring_line_count if moored_by_side_area
      else mooring_line_table.count(line_equipment_number) + extra_mooring_line_count
  required_mooring_line_length_m:
    formula: long_mooring_line_m if moored_by_side_area else mooring_line_table.length_m(line_equipment_number)
  mooring_breaking_load_kn:
    title: Rule breaking load of a mooring line
    formula: >-
      (count_breaking_load_kn if head_lines_adjusted else wind_breaking_load_kn) if moored_by_side_area
      else mooring_line_table.breaking_load_kn(line_equipment_number)
  line_services_recorded: count(mooring_lines, where=known(line_service)) > 0
checks:
  mooring_line.strength:
    subject: mooring_lines
    show: [line_equipment_number, bare_mooring_load_kn]
  mooring_line.head_number:
    title: Number of head, stern and breast lines
    applies: moored_by_side_area and line_services_recorded
    actual: sum(mooring_lines, 0 if line_service == "spring" else line_count)
    at_least: head_line_count
  mooring_line.spring_number:
    title: Number of spring lines
    applies: moored_by_side_area and line_services_recorded
    actual: sum(mooring_lines, line_count if line_service == "spring" else 0)
    at_least: spring_line_count
