# Pt CS 23.2 is the same for small ships from 500 GT.
include: [iacs/mooring/fitting_uses, iacs/mooring/fittings, iacs/mooring/layout_advice]
checks:
  mooring_fitting.recorded: {clause: Pt C 27.2.1-2}
  mooring_fitting.plan: {clause: Pt C 27.2.6}
  mooring_fitting.design_load: {clause: Pt C 27.2.2-3 and 27.2.3-3}
  mooring_fitting.load_height: {clause: Pt C 27.2.2-3(5) and 27.2.3-3(3)}
  mooring_fitting.standard_rating: {clause: Pt C 27.2.2-2(1) and 27.2.3-2(1)}
  mooring_fitting.swl: {clause: Pt C 27.2.3-5}
  mooring_fitting.tow: {clause: Pt C 27.2.2-5}
  mooring_fitting.support_recorded: {clause: Pt C 27.2.2-4 and 27.2.3-4}
  mooring_fitting.body_recorded: {clause: Pt C 27.2.2-2(2) and 27.2.3-2(2)}
  mooring_fitting.seating: {clause: Pt C 27.2.2-1 and 27.2.3-1}
  mooring_fitting.bitt_attachment: {clause: Pt C 27.2.2-2(3) and 27.2.3-2(3)}
  mooring_fitting.normal_stress: {clause: Pt C 27.2.2-4 and 27.2.3-4}
  mooring_fitting.shear_stress: {clause: Pt C 27.2.2-4 and 27.2.3-4}
  mooring_fitting.equivalent_stress: {clause: Pt C 27.2.2-4 and 27.2.3-4}
  mooring_fitting.mesh: {clause: Guidance C27.2.2-8}
  mooring_fitting.pilot_card: {clause: Guidance C27.2.6-1, force: guidance}
  mooring_fitting.layout: {clause: Guidance C27.2.2-10 and C27.2.3-9}
  mooring_fitting.bitt_distance: {clause: Guidance C27.2.2-10(3)}
  mooring_fitting.drum_distance: {clause: Guidance C27.2.2-10(4)}
---
subject: mooring_fitting_members
quantities:
  support_on_gross_scantlings:
    title: The support is assessed on its gross scantlings
    clause: Outline of the amendment (2)
    formula: fitting_kind == "winch" and member_role == "hull_support"
  support_corrosion_addition_mm:
    clause: Pt C 27.2.4(1)
    formula: 0 if support_on_gross_scantlings else hull_corrosion_addition_mm
checks:
  mooring_fitting.thickness:
    clause: Pt C 27.2.4 and 27.2.5
    refer_if: >-
      support_on_gross_scantlings and 0 <= built_thickness_mm - analysed_thickness_mm < hull_corrosion_addition_mm
    refer_because: >-
      The amendment's outline says that winch supports were assessed on gross scantlings, but the old 27.2.1-6
      adds a corrosion addition to every support. This member meets only the first reading.
