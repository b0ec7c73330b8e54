constants:
  least_barrier_height_mm: {value: 1000, title: Least height of a bulwark or guard rail}
checks:
  openings.recorded:
    title: Rails or bulwarks, ventilators and doorways are on record
    applies: count(guard_rails) + count(bulwarks) == 0 or count(vent_pipes) == 0 or count(doorways) == 0
    holds: >-
      missing("guard_rails") if count(guard_rails) + count(bulwarks) == 0
      else missing("vent_pipes") if count(vent_pipes) == 0 else missing("doorways")
  guard_rail.extent:
    title: Every exposed deck has a bulwark or guard rail
    applies: count(guard_rails) + count(bulwarks) > 0
    checklist: true
---
subject: bulwarks
checks:
  bulwark.height:
    title: Height of a bulwark
    actual: barrier_height_mm
    at_least: least_barrier_height_mm
    unit: mm
    refer_if: barrier_height_mm < least_barrier_height_mm and lower_barrier_allowed(barrier_height_mm, lower_height_claimed)
    refer_because: The society may accept a lower barrier
---
subject: guard_rails
checks:
  guard_rail.height:
    title: Height of a guard rail
    actual: barrier_height_mm
    at_least: least_barrier_height_mm
    unit: mm
    refer_if: barrier_height_mm < least_barrier_height_mm and lower_barrier_allowed(barrier_height_mm, lower_height_claimed)
    refer_because: The society may accept a lower barrier
  guard_rail.lowest_gap: {title: Opening below the lowest course, actual: lowest_gap_mm, at_most: 230, unit: mm}
  guard_rail.course_gap: {title: Distance between courses, actual: course_gap_mm, at_most: 380, unit: mm}
  guard_rail.stanchion_spacing: {title: Spacing of stanchions, actual: stanchion_spacing_m, at_most: 1.5, unit: m}
  guard_rail.stanchion_support:
    title: At least every third stanchion is supported
    holds: stanchion_support != "none" and supported_every <= 3
  guard_rail.construction:
    title: Stanchions stand on the flat of the deck and lock upright; any wire is short and taut, any chain between fixed points
    checklist: true
functions:
  lower_barrier_allowed: {of: [height, claimed], formula: claimed}
