include: [iacs/hatches/general]
quantities:
  hatch_rules_apply: {clause: 7.10.1.2, formula: "True"}
  hatch_service_share:
    clause: 11.3.8
    formula: 0.7 if prs_service_mark == "III" else 0.85 if prs_service_mark == "II" else 1
checks:
  hatch.recorded: {clause: 7.10.1.1}
---
subject: hatches
quantities:
  load_cases_on_record:
    clause: 7.10.8.1
    formula: "True"
    notes: [A stress analysis is needed only where PRS asks for one.]
  required_coaming_mm:
    clause: 7.10.2.1 and 11.3.7
    formula: standard_coaming_mm if prs_service_mark != "III" else 450 if hatch_position == "position_1" else 380
  cover_is_analysed: {clause: 7.10.8.1, formula: count(hatch_stresses) > 0}
  coaming_is_reduced: {clause: 7.10.2.2, formula: coaming_height_mm < required_coaming_mm}
checks:
  hatch.parts_recorded: {clause: 7.10.5 to 7.10.9}
  hatch.coaming_height: {clause: 7.10.2 and 11.3.7}
  hatch.sealing: {clause: '7.10.1.3, 7.10.1.4 and 7.10.3'}
  hatch.drainage: {clause: 7.10.10}
  hatch.restraint:
    title: Stoppers take the mass forces of Part II and allow for hull movement, and the cross-joints have vertical guides
    clause: 7.10.1.7 and 7.10.9.7 to 7.10.9.9
  hatch.gaskets_fitted:
    title: The cover is made weathertight by gaskets and clamps
    clause: 7.10.1.3
    holds: not under_tarpaulins and not gaskets_omitted
  hatch.operation:
    title: The cover locks open and can be closed and secured with its drive broken; over dangerous goods it is of steel, moves smoothly and drips no oil
    clause: 7.10.1.5 and 7.10.1.6
    checklist: true
  hatch.cover_structure:
    title: Coaming and welds meet Part II, welds over tanks are continuous, girder webs are stiffened, and edge girders bear the handling forces
    clause: 7.10.2.1, 7.10.6.7, 7.10.7.3 and 7.10.7.4
    checklist: true
  hatch.wheel_loads:
    title: Scantlings for wheel loads
    clause: 7.10.4.5 and 7.10.4.7
    applies: wheel_loads
    holds: refer("Wheel and point loads are for Part II and for PRS to consider")
  hatch.deflection:
    title: Deflection of an analysed cover under pressure p15
    clause: 7.10.8.5
    applies: cover_is_analysed
    actual: cover_deflection_mm
    at_most: 0.0028 * min(hatch_length_m, hatch_breadth_m) * 1000
    unit: mm
