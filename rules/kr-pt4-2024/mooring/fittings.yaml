include: [iacs/mooring/fitting_uses, iacs/mooring/fittings]
checks:
  mooring_fitting.recorded: {clause: Pt 4 Ch 10 101.1}
  mooring_fitting.plan: {clause: Pt 4 Ch 10 203.1 and 203.2}
  mooring_fitting.design_load: {clause: Pt 4 Ch 10 201.3 and 202.3}
  mooring_fitting.load_height: {clause: Pt 4 Ch 10 201.5(2) and 202.5(2)}
  mooring_fitting.standard_rating: {clause: Pt 4 Ch 10 201.4 and 202.4}
  mooring_fitting.swl: {clause: Pt 4 Ch 10 202.6 and 202.3(3)}
  mooring_fitting.tow: {clause: Pt 4 Ch 10 201.6 and 201.3}
  mooring_fitting.support_recorded: {clause: Pt 4 Ch 10 201.5 and 202.5}
  mooring_fitting.body_recorded: {clause: Pt 4 Ch 10 201.4 and 202.4(3)}
  mooring_fitting.seating: {clause: Pt 4 Ch 10 201.2 and 202.2}
  mooring_fitting.bitt_attachment: {clause: Pt 4 Ch 10 201.4 and 202.4(2)}
  mooring_fitting.normal_stress: {clause: Pt 4 Ch 10 201.5(3) and 202.5(3)}
  mooring_fitting.shear_stress: {clause: Pt 4 Ch 10 201.5(3) and 202.5(3)}
  mooring_fitting.equivalent_stress: {clause: Pt 4 Ch 10 201.5(3) and 202.5(3)}
  mooring_fitting.mesh: {clause: Pt 4 Ch 10 201.5(3) and 202.5(3)}
  mooring_fitting.pilot_card: {clause: Pt 4 Ch 10 203.3}
  mooring_fitting.thickness: {clause: Pt 4 Ch 10 204 and 205}
---
quantities:
  needs_2024_mooring_plan:
    clause: Pt 4 Ch 10 203.2(4)
    formula: has_conventional_fittings and contract_date >= date("2024-01-01")
    notes: ['This binds ships on international voyages. Every ship is taken to make them.']
checks:
  mooring_fitting.plan_line_data:
    title: The plan gives the brake holding loads, the lines' specification and their least bend diameters
    clause: Pt 4 Ch 10 203.2(4)
    applies: count(mooring_fittings) > 0 and needs_2024_mooring_plan
    checklist: true
  mooring_fitting.plan_supplement:
    title: The designer states that MSC.1/Circ.1619 was considered, with any deviations, and winch brakes can be set reliably
    clause: Pt 4 Ch 10 203.2(5)
    applies: count(mooring_fittings) > 0 and needs_2024_mooring_plan and gross_tonnage >= 3000
    checklist: true
  mooring_fitting.brake_load:
    subject: mooring_fittings
    title: A winch brake renders before the line breaks
    clause: Pt 4 Ch 10 203.2(5)(D)
    applies: fitting_kind == "winch" and needs_2024_mooring_plan and gross_tonnage >= 3000
    actual: brake_holding_load_kn
    less_than: design_breaking_load_kn
    unit: kN
