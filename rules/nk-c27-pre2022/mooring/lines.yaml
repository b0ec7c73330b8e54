# Mooring lines are a class requirement; the tow line is guidance (Table C27.1, note 2).
# The amendment deletes Pt C 27.1.5 without printing it. Its twin, Pt CS 23.1.5, is printed and is followed here.
include:
  - iacs/mooring/line_checks
  - iacs/mooring/length_allowance
  - iacs/mooring/extra_lines
  - iacs/mooring/mooring_lines
  - iacs/mooring/side_area_2016
  - iacs/mooring/tow_lines
  - iacs/mooring/fibre_ropes
  - iacs/mooring/synthetic_margin
tables:
  extra_line_table: {clause: Pt C 27.1.5-2}
  mooring_line_table: {clause: Pt C Table C27.2}
  tow_line_table: {clause: Pt C Table C27.1}
  synthetic_margin:
    clause: Guidance C27.1.5-2
    csv: |
      material,factor
      polyamide,1.2
      polypropylene|other_synthetic,1.1
    by:
      - {key: material}
quantities:
  line_equipment_number: {clause: Guidance C27.1.5-1}
  moored_by_side_area:
    formula: >-
      credible_equipment_number > side_area_method_above or line_equipment_number > side_area_method_above
      or (refer("A barge takes her lines from Pt Q Table Q19.2, which is not held") if ship_type == "barge" else False)
    notes:
      - when: line_equipment_number <= side_area_method_above
        text: The text omits Table C27.2. The line figures are borrowed from KR Table 4.8.1, the IACS common table.
  tow_breaking_load_kn:
    notes: ['The text omits Table C27.1. The tow line is borrowed from KR Table 4.8.1, the IACS common table.']
  required_tow_line_length_m:
    notes: ['The text omits Table C27.1. The tow line is borrowed from KR Table 4.8.1, the IACS common table.']
  mooring_emergence_m: {clause: Pt C 27.1.5-5(1)}
  mooring_side_area_m2: {clause: Pt C 27.1.5-5}
  side_area_breaking_load_kn:
    clause: Pt C 27.1.5-3(1)
    notes: ['The text does not print Pt C 27.1.5. The method is read from its twin, Pt CS 23.1.5.']
  rule_mooring_wind_m_s:
    clause: Pt C 27.1.5-6
    notes: ['21 m/s is printed for A1 below 4000 m2; read as above 4000, where the formula before it ends.']
  lowest_wind_breaking_load_kn:
    clause: Pt C 27.1.5-7
    # Unlike KR and BV, ClassNK does not hold the reduced load at 1275 kN.
    formula: >-
      side_area_breaking_load_kn * ((least_mooring_wind_m_s / rule_mooring_wind_m_s) ** 2
      if side_area_breaking_load_kn > mooring_load_cap_kn else 1)
  count_breaking_load_kn: {clause: Pt C 27.1.5-4}
  unadjusted_breaking_load_kn: {clause: Pt C 27.1.5-4}
  spring_line_count: {clause: Pt C 27.1.5-4}
checks:
  mooring_line.number: {clause: Pt C 27.1.5-2 to -4, force: class}
  mooring_line.head_number: {clause: Pt C 27.1.5-3(3), force: class}
  mooring_line.spring_number: {clause: Pt C 27.1.5-3(4), force: class}
  mooring_line.length: {clause: Pt C 27.1.5-8 and -11, force: class}
  mooring_line.total_length: {clause: Pt C 27.1.5-11, force: class}
  mooring_line.strength: {clause: Pt C 27.1.5-1 and -3, force: class}
  mooring_line.synthetic_strength: {clause: Guidance C27.1.5-2, force: class}
  mooring_line.fibre_diameter: {clause: Guidance C27.1.5-2, force: class}
  tow_line.length: {clause: Pt C 27.1.6}
  tow_line.strength: {clause: Pt C 27.1.6}
  tow_line.synthetic_strength: {clause: Guidance C27.1.5-2}
  tow_line.fibre_diameter: {clause: Guidance C27.1.5-2}
