include: [iacs/openings/rails, iacs/openings/stanchions]
checks:
  openings.recorded: {clause: Ch 8 Sec 10 and Ch 9 Sec 2}
  guard_rail.extent: {clause: 'Ch 9 Sec 2 [1.2.1], [1.2.3]', title: 'Every exposed deck has a bulwark or guard rail, with open rails beside a trunk that joins superstructures'}
  bulwark.height: {clause: 'Ch 9 Sec 2 [1.2.2]'}
  guard_rail.height: {clause: 'Ch 9 Sec 2 [1.2.2]'}
  guard_rail.courses: {clause: 'Ch 9 Sec 2 [3.1.2]'}
  guard_rail.lowest_gap: {clause: 'Ch 9 Sec 2 [3.1.3]'}
  guard_rail.course_gap: {clause: 'Ch 9 Sec 2 [3.1.3]'}
  guard_rail.stanchion_spacing:
    clause: Ch 9 Sec 2 [3.1.5]
    refer_if: 1.5 < stanchion_spacing_m <= 1.65
    refer_because: The book gives 1.5 m as approximate. We refer up to a tenth more
  guard_rail.stanchion_support: {clause: 'Ch 9 Sec 2 [3.1.5]'}
  guard_rail.stanchion_breadth: {clause: 'Ch 9 Sec 2 [3.1.5]'}
  guard_rail.stanchion_backing: {clause: 'Ch 9 Sec 2 [3.1.5]'}
  guard_rail.construction: {clause: 'Ch 9 Sec 2 [3.1.4] to [3.1.7]'}
---
subject: bulwarks
tables:
  bulwark_plate_table:
    clause: Ch 9 Sec 2 [2.2.1]
    csv: |
      length_from,length_to,thickness_mm
      ,30,5.5
      30,120,6.0
      120,150,6.5
      150,,7.0
    by: [{band: [length_from, length_to], closed: upper}]
quantities:
  low_bulwark_mm: bulwark_plate_table.thickness_mm(rule_length_m)
checks:
  bulwark.thickness:
    title: Thickness of a bulwark
    clause: Ch 9 Sec 2 [2.2.1]
    applies: barrier_deck == "freeboard" or barrier_height_mm >= 1800
    actual: bulwark_thickness_mm
    at_least: >-
      low_bulwark_mm if barrier_height_mm <= 1100
      else low_bulwark_mm + (house_side_rule_mm - low_bulwark_mm) * min((barrier_height_mm - 1100) / 700, 1)
    unit: mm
  bulwark.stay_spacing:
    title: Spacing of bulwark stays
    clause: Ch 9 Sec 2 [2.1.1], [2.1.2]
    actual: bulwark_stay_spacing_m
    at_most: 1.2 if near_stem and freeboard_type != "B" else 2.0
    unit: m
  bulwark.stay_modulus:
    title: Section modulus of a bulwark stay
    clause: Ch 9 Sec 2 [2.2.4]
    actual: bulwark_stay_modulus_cm3
    at_least: 40 * bulwark_stay_spacing_m * (1 + 0.01 * min(rule_length_m, 100)) * (barrier_height_mm / 1000) ** 2
    unit: cm3
  bulwark.construction:
    title: The top is stiffened, stays are backed, cuts and fittings are reinforced, openings are barred, and bow flare and timber are allowed for
    clause: Ch 9 Sec 2 [2.1], [2.2.2], [2.2.3], [2.2.5] to [2.2.7]
    checklist: true
