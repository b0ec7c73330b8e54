# Item (4): A1 at the ballast draught for every ship type. Item (5): the adjusted number and strength
# of lines. The lines move from 27.1.5 to 27.2.5; Pt CS 23.2.5 changes alike.
include: [iacs/mooring/side_area_2020]
remove: [usual_emergence_m]
tables:
  extra_line_table: {clause: Pt C 27.2.5-2(2)}
  synthetic_margin: {clause: Pt C 27.2.2(2) and 27.2.5-1(3)}
quantities:
  line_equipment_number: {clause: Pt C 27.2.5-2(1)}
  mooring_emergence_m: {clause: Pt C 27.2.5-3(1)}
  mooring_side_area_m2: {clause: Pt C 27.2.5-3}
  side_area_breaking_load_kn: {clause: Pt C 27.2.5-5(1), notes: []}
  rule_mooring_wind_m_s: {clause: Pt C 27.2.5-4}
  lowest_wind_breaking_load_kn: {clause: Pt C 27.2.5-5(2)}
  count_breaking_load_kn: {clause: Pt C 27.2.5-6(2)}
  unadjusted_breaking_load_kn: {clause: Pt C 27.2.5-6(2)}
  spring_line_count:
    clause: Pt C 27.2.5-6(4)
    notes:
      - when: head_lines_adjusted and not head_lines_increased
        text: Fewer, stronger lines could lower the springs by -6(4). The least number of -6(3) is kept.
  design_breaking_load_kn: {clause: Pt C 27.2.4}
checks:
  mooring_line.number:
    clause: Pt C 27.2.5-2
    cited_as: [{when: moored_by_side_area, clause: Pt C 27.2.5-6}]
  mooring_line.head_number: {clause: Pt C 27.2.5-6(1)}
  mooring_line.spring_number: {clause: Pt C 27.2.5-6(3) and (4)}
  mooring_line.length: {clause: 'Pt C 27.2.5-1(5), -2 and -8'}
  mooring_line.total_length: {clause: Pt C 27.2.5-1(5)}
  mooring_line.strength:
    clause: Pt C 27.2.5-1(1)
    more_than: design_breaking_load_kn
    notes:
      - when: known(breaking_load_kn) and breaking_load_kn == design_breaking_load_kn
        text: The line must be stronger than the ship design minimum breaking load; equal is not enough.
  mooring_line.design_mbl: {clause: Pt C 27.2.4, force: class}
  mooring_line.synthetic_strength:
    clause: Pt C 27.2.5-1(3)
    notes: ['ClassNK waives this margin where the standard behind the design breaking load already allows for ageing and wear.']
  mooring_line.fibre_diameter: {clause: Pt C 27.2.5-1(3)}
  tow_line.length: {clause: Pt C 27.2.2(1)}
  tow_line.strength: {clause: Pt C 27.2.2(1)}
  tow_line.synthetic_strength: {clause: Pt C 27.2.2(2)}
  tow_line.fibre_diameter: {clause: Pt C 27.2.2(2)}
