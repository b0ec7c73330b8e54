include: [iacs/openings/rails, iacs/openings/stanchions]
functions:
  lower_barrier_allowed:
    clause: Guidance Pt 4 Ch 4 101
    formula: claimed and height > 600 or navigation in ("coastal", "sheltered")
checks:
  openings.recorded: {clause: Pt 4 Ch 2 Sec 7 and Ch 4}
  guard_rail.extent: {clause: Pt 4 Ch 4 101}
  bulwark.height: {clause: Pt 4 Ch 4 101}
  guard_rail.height: {clause: Pt 4 Ch 4 101}
  guard_rail.courses: {clause: Pt 4 Ch 4 106.1}
  guard_rail.lowest_gap: {clause: Pt 4 Ch 4 106.1}
  guard_rail.course_gap: {clause: Pt 4 Ch 4 106.1}
  guard_rail.stanchion_spacing:
    clause: Pt 4 Ch 4 106.2
    refer_if: 1.5 < stanchion_spacing_m <= 1.65
    refer_because: The book gives 1.5 m as approximate. We refer up to a tenth more
  guard_rail.stanchion_support: {clause: Pt 4 Ch 4 106.2}
  guard_rail.stanchion_breadth: {clause: Guidance Pt 4 Ch 4 106.1}
  guard_rail.stanchion_backing: {clause: Guidance Pt 4 Ch 4 106.2}
  guard_rail.construction: {clause: Pt 4 Ch 4 106}
---
subject: bulwarks
checks:
  bulwark.thickness:
    title: Thickness of a bulwark
    clause: Pt 4 Ch 4 102.2
    applies: barrier_deck == "freeboard"
    actual: bulwark_thickness_mm
    at_least: 6
    unit: mm
  bulwark.stay_spacing:
    title: Spacing of bulwark stays
    clause: Pt 4 Ch 4 102.3 and 103
    applies: barrier_deck == "freeboard" or timber_deck
    actual: bulwark_stay_spacing_m
    at_most: 1.5 if timber_deck else 1.8
    unit: m
  bulwark.timber_height:
    title: Height of a bulwark beside timber cargo
    clause: Pt 4 Ch 4 103
    applies: timber_deck
    actual: barrier_height_mm
    more_than: least_barrier_height_mm
    unit: mm
  bulwark.construction:
    title: The top is stiffened, stays stand on beams, openings and fittings are reinforced, and long runs have expansion joints
    clause: Pt 4 Ch 4 102, 104 and 105
    checklist: true
