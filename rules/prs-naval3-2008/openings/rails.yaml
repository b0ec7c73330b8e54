include: [iacs/openings/rails, iacs/openings/freeing-ports]
functions:
  port_area_for_length:
    notes: ['The first term for a short well is printed as 0.6. It is read as 0.7, which meets the second formula at 20 m and agrees with KR and BV.']
quantities:
  required_freeing_area_m2: {subject: deck_wells, clause: Pt III 10.5.7, formula: plain_well_area_m2}
checks:
  freeing_port.recorded: {clause: Pt III 10.5.7}
  openings.recorded: {clause: Pt III 7 and 10.5}
  guard_rail.extent:
    clause: Pt III 10.5.1 and 10.5.8
    title: Every exposed deck has a bulwark or guard rail, and outer walls along passages have storm rails
  bulwark.height: {clause: Pt III 10.5.2}
  guard_rail.height: {clause: Pt III 10.5.2}
  guard_rail.lowest_gap: {clause: Pt III 10.5.5}
  guard_rail.course_gap: {clause: Pt III 10.5.5}
  guard_rail.stanchion_spacing: {clause: Pt III 10.5.3}
  guard_rail.stanchion_support: {clause: Pt III 10.5.3, holds: stanchion_support == "stay" and supported_every <= 3}
  guard_rail.construction: {clause: Pt III 10.5.3 to 10.5.5}
  freeing_port.area: {clause: Pt III 10.5.7}
  bulwark.construction: {subject: bulwarks, title: The bulwark meets Part II, clause: Pt III 10.5.6, checklist: true}
