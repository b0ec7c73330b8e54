# Item (2): winch supports go from gross to net scantlings. Item (3): every support takes 2.0 mm.
subject: mooring_fitting_members
constants:
  support_total_addition_mm: {value: 2.0, title: Corrosion addition of supporting hull structure, clause: Pt C 27.2.7(1)}
quantities:
  support_on_gross_scantlings: {clause: Pt C 27.2.3-4(6), formula: 'False'}
  support_corrosion_addition_mm:
    clause: Pt C 27.2.7(1)
    formula: >-
      min(first(hull_corrosion_addition_mm, support_total_addition_mm), support_total_addition_mm)
      if ship_type == "container_ship" else support_total_addition_mm
    notes:
      - when: ship_type == "container_ship" and known(hull_corrosion_addition_mm)
        text: A container ship may use the addition of Pt C 32.1.3. The recorded addition is taken to be that one.
checks:
  mooring_fitting.thickness: {clause: Pt C 27.2.7 and 27.2.8}
---
# A higher design load no longer buys a higher mark; a higher MBLsd or towing load does.
subject: mooring_fittings
quantities:
  greatest_swl_kn:
    title: Greatest safe working load
    clause: Pt C 27.2.6-6(1)
    formula: design_breaking_load_kn
    notes: ['The strike-through is unclear here. The limit is read as MBLsd, and the option of a higher SWL as deleted with -3(5).']
  greatest_tow_kn:
    title: Greatest safe towing load
    clause: Pt C 27.2.3-6
    formula: safe_towing_fraction * towing_line_design_load_kn
---
checks:
  mooring_fitting.plan: {clause: Pt C 27.2.9}
  mooring_fitting.design_load: {clause: Pt C 27.2.3-4 and 27.2.6-4}
  mooring_fitting.load_height: {clause: Pt C 27.2.3-4(3) and 27.2.6-4(3)}
  mooring_fitting.standard_rating: {clause: Pt C 27.2.3-3(1) and 27.2.6-3(1)}
  mooring_fitting.swl: {clause: Pt C 27.2.6-6}
  mooring_fitting.tow: {clause: Pt C 27.2.3-6}
  mooring_fitting.support_recorded: {clause: Pt C 27.2.3-5 and 27.2.6-5}
  mooring_fitting.body_recorded: {clause: Pt C 27.2.3-3(2) and 27.2.6-3(2)}
  mooring_fitting.seating: {clause: Pt C 27.2.3-2 and 27.2.6-2}
  mooring_fitting.bitt_attachment: {clause: Pt C 27.2.3-3(3) and 27.2.6-3(3)}
  mooring_fitting.normal_stress: {clause: Pt C 27.2.3-5(1)}
  mooring_fitting.shear_stress: {clause: Pt C 27.2.3-5(1)}
  mooring_fitting.equivalent_stress: {clause: Pt C 27.2.3-5(2)}
  mooring_fitting.mesh: {clause: Pt C 27.2.3-5(4), force: guidance}
  mooring_fitting.pilot_card: {clause: Guidance C27.2.9-1}
  mooring_fitting.layout: {clause: Guidance C27.2.3-3 and C27.2.6-4}
  mooring_fitting.bitt_distance: {clause: Guidance C27.2.3-3(3)}
  mooring_fitting.drum_distance: {clause: Guidance C27.2.3-3(4)}
