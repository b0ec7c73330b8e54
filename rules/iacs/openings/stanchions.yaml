subject: guard_rails
checks:
  guard_rail.courses: {title: Number of courses, actual: rail_courses, at_least: 2 if barrier_deck == "other" else 3}
  guard_rail.stanchion_breadth:
    title: Breadth of a flat stanchion that stands in for a stay
    applies: stanchion_support == "broad"
    actual: stanchion_breadth_ratio
    at_least: 1.9 if supported_every == 1 else 2.4 if supported_every == 2 else 2.9
  guard_rail.stanchion_backing:
    title: Broad stanchions stand over a 100 by 12 mm bar with 7 mm double fillets, or on deck thicker than 20 mm
    applies: stanchion_support == "broad"
    checklist: true
