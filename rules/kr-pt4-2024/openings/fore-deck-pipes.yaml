subject: vent_pipes
applies: pipe_on_fore_deck
tables:
  fore_pipe_table:
    clause: Pt 4 Ch 9 Tables 4.9.2 and 4.9.3
    file: fore-deck-pipes.csv
    by: [{key: kind, choices_of: vent_pipes.vent_kind}, {key: nominal_mm}]
functions:
  green_sea_pressure:
    clause: Pt 4 Ch 9 302.1
    of: [shape]
    formula: 0.5 * 1.025 * green_sea_speed_m_s ** 2 * shape * 3.2 * (0.7 if behind_breakwater else 1.0)
quantities:
  green_sea_reach_m: {clause: Pt 4 Ch 9 302.1, formula: 'min(0.1 * rule_length_m, 22)'}
  pipe_on_fore_deck:
    clause: Pt 4 Ch 9 101
    formula: >-
      vent_position != "open_superstructure" and rule_length_m >= 80 and vent_x_m >= 0.75 * rule_length_m
      and (vent_deck_height_m < green_sea_reach_m if contract_date >= date("2004-01-01")
      else rule_length_m >= 100 and vents_fore_peak
      and ship_type in ("bulk_carrier", "ore_carrier", "combination_carrier", "general_cargo", "refrigerated_cargo"))
    notes:
      - when: contract_date < date("2004-01-01")
        text: For older ships the book names only hatches to the fore peak region. Pipes that serve it are judged too.
  green_sea_speed_m_s:
    clause: Pt 4 Ch 9 302.1
    formula: >-
      13.5 * sqrt(min(2 * (1 - vent_deck_height_m / green_sea_reach_m), 1)) if vent_deck_height_m < green_sea_reach_m
      else refer("The book gives no water speed for a deck this high")
    notes: ['The full speed is printed for d up to d1. It is read as up to 0.5 d1, where the second formula takes over.']
  pipe_pressure_kpa: green_sea_pressure(0.5)
  head_pressure_kpa: green_sea_pressure(0.8 if vent_head == "upright_cylinder" else 1.3)
  listed_pipe:
    title: Of the standard height and a listed size
    # The last term keeps a blank size unknown rather than unlisted.
    formula: >-
      vent_height_mm == (760 if vent_kind == "air_pipe" else 900)
      and (known(fore_pipe_table.wall_mm(vent_kind, vent_nominal_mm)) or vent_nominal_mm == 0)
  head_is_too_large: vent_nominal_mm >= 200 and head_area_cm2 > fore_pipe_table.head_cm2(vent_kind, vent_nominal_mm)
  needs_brackets: listed_pipe and (vent_nominal_mm < 200 or vent_kind == "air_pipe" and (vent_wall_mm < 10.5 or head_is_too_large))
  free_foot_mm: vent_bracket_height_mm if vent_bracket_count > 0 else 0
  pipe_moment_knm:
    title: Bending moment at the deck, or at the top of the brackets
    clause: Pt 4 Ch 9 302.1(2)
    formula: >-
      pipe_pressure_kpa * vent_diameter_mm * (vent_height_mm - free_foot_mm) ** 2 / 2e9
      + head_pressure_kpa * head_area_cm2 * (head_centre_mm - free_foot_mm) / 1e7
  net_pipe_diameter_mm:
    clause: Pt 4 Ch 9 303.1(2)
    formula: vent_diameter_mm - 2 * 2.0 if vent_wall_mm > 2.0 else refer("Nothing is left of the wall without its corrosion addition")
    notes: ['The 2 mm for corrosion is taken off the outside, which leaves the weaker section.']
  net_pipe_modulus_mm3: pi / 32 * (net_pipe_diameter_mm ** 4 - (vent_diameter_mm - 2 * vent_wall_mm) ** 4) / net_pipe_diameter_mm
  free_pipe_stress_mpa: 1e6 * pipe_moment_knm / net_pipe_modulus_mm3
checks:
  fore_deck_pipe.thickness:
    title: Wall of a standard pipe on the fore deck
    clause: Pt 4 Ch 9 303.1(3) and (5)
    applies: listed_pipe
    actual: vent_wall_mm
    at_least: fore_pipe_table.wall_mm(vent_kind, vent_nominal_mm)
    unit: mm
  fore_deck_pipe.size:
    title: Nominal size of an air pipe on a new ship's fore deck
    clause: Pt 4 Ch 9 Table 4.9.2 note 3
    applies: vent_kind == "air_pipe" and contract_date >= date("2004-01-01")
    actual: vent_nominal_mm
    more_than: 50
    unit: mm
  fore_deck_pipe.brackets:
    title: There are three or more brackets, 8 mm thick, 100 mm long and of the listed height
    clause: Pt 4 Ch 9 303.1(3) and (5)
    applies: needs_brackets
    holds: >-
      vent_bracket_count >= 3 and vent_bracket_thickness_mm >= 8 and vent_bracket_length_mm >= 100
      and vent_bracket_height_mm >= fore_pipe_table.bracket_mm(vent_kind, vent_nominal_mm)
  fore_deck_pipe.tall_support:
    title: A ventilator above 900 mm has brackets or other support
    clause: Pt 4 Ch 9 303.1(6)
    applies: vent_kind == "ventilator" and vent_height_mm > 900
    checklist: true
  fore_deck_pipe.stress:
    title: Net bending stress of a pipe under green seas
    clause: Pt 4 Ch 9 303.1(2) and (4)
    applies: not listed_pipe or head_is_too_large
    actual: max(free_pipe_stress_mpa, bracketed_stress_mpa) if vent_bracket_count > 0 else free_pipe_stress_mpa
    at_most: 0.8 * vent_yield_mpa
    unit: MPa
    show: [pipe_pressure_kpa, head_pressure_kpa, pipe_moment_knm]
  fore_deck_pipe.head:
    title: The head is not a rotating mushroom
    clause: Pt 4 Ch 9 303.1(8)
    applies: vent_kind == "ventilator"
    holds: vent_head != "rotating_mushroom"
  fore_deck_pipe.parts:
    title: Head and joints bear the green sea load, bracket toes are supported, and the wall meets Pt 5 Ch 6
    clause: Pt 4 Ch 9 303.1(1), (3), (4) and (7)
    checklist: true
