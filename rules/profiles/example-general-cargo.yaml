# AN EXAMPLE, NOT YOUR CLASS'S LIMITS. Copy it to WORKSPACE/rules/profiles/NAME.yaml, put in the
# limits that your society sets for the ship, and give the ship that NAME as its wastage_profile.
#
# The allowed loss at each level is pct % of as-built plus mm. Leave both blank for no limit.
title: Example wastage profile for a general cargo ship
include: [iacs/thickness-profile]
tables:
  wastage_limits:
    clause: Example, after BV NR467 Pt A Ch 2 App 3 (2014)
    notes:
      - These are example limits, after a 2014 BV edition that is not held. They are not this ship's class limits.
    csv: |
      structure,      reading_pct, reading_mm, item_pct, item_mm, group_pct, group_mm, zone_pct, zone_mm
      deck_plating,   30,          ,           20,       ,        10,        ,         10,
      side_shell,     25,          ,           20,       ,        15,        ,         15,
      bottom_plating, 25,          ,           20,       ,        10,        ,         10,
