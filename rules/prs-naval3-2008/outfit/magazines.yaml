subject: magazines
quantities:
  is_chamber: magazine_kind == "chamber"
  is_park: magazine_kind == "park"
  is_detonator_store: magazine_kind == "detonators"
  needs_blast_relief: {clause: Pt III 8.2.4.1, formula: is_chamber and rocket_charge_kg > 0 and 2 * rocket_charge_kg / magazine_volume_m3 >= 0.2}
checks:
  magazine.temperature:
    title: The chamber is kept between 5 and 30 C, changing by at most 5 C a day
    clause: Pt III 8.1.5
    applies: is_chamber
    holds: magazine_coldest_c >= 5 and magazine_warmest_c <= 30 and magazine_daily_change_c <= 5
    refer_if: 25 < magazine_warmest_c <= 30 and magazine_coldest_c >= 5 and magazine_daily_change_c <= 5
    refer_because: The book allows 30 C in one clause, but only for some hours in others
  magazine.humidity:
    title: Humidity is kept between 40 and 43 %
    clause: Pt III 8.1.5.2
    applies: is_chamber
    holds: magazine_driest_pct >= 40 and magazine_dampest_pct <= 43
    refer_if: magazine_driest_pct >= 40 and 43 < magazine_dampest_pct <= 85
    refer_because: The narrow range may be a misprint, and 85 % is allowed for 12 hours
  magazine.wall:
    title: Thickness of the steel walls
    clause: Pt III 8.2.1.13 and 8.3.8
    applies: is_chamber or is_park
    actual: magazine_wall_mm
    at_least: 8 if is_chamber else 3
    unit: mm
    cited_as: [{when: is_chamber, force: guidance}]
  magazine.fire_class:
    title: Fire class of the walls, in minutes
    clause: Pt III 8.2.1.5, 8.4.3
    applies: is_chamber and displacement_t > 500 or is_detonator_store and detonator_charge_kg > 1
    actual: magazine_fire_class
    at_least: 60
    unit: min
    cited_as: [{when: is_chamber, force: guidance}]
    notes: [{when: is_chamber, text: The exemption printed for ships of 500 t is read as up to 500 t.}]
  magazine.safety_gap:
    title: Empty space between a chamber and an engine room, switchgear or galley
    clause: Pt III 8.2.1.6
    applies: is_chamber and beside_hot_space
    actual: safety_gap_mm
    at_least: 600
    unit: mm
  magazine.manhole:
    title: Smaller side or diameter of a manhole
    clause: Pt III 8.2.3.3
    applies: is_chamber
    actual: magazine_opening_mm
    at_least: 600
    unit: mm
  magazine.feed:
    title: Ammunition is passed up by hand only from a low chamber under its weapon, in packs of at most 30 kg
    clause: Pt III 8.2.2.10
    applies: is_chamber and hand_fed
    holds: magazine_height_mm <= 2000 and under_its_weapon and ammunition_pack_kg <= 30
  magazine.relief_count:
    title: Number of blast relief openings
    clause: Pt III 8.2.4.2
    applies: needs_blast_relief
    actual: relief_opening_count
    at_least: 2
  magazine.relief_area:
    title: Area of each blast relief opening
    clause: Pt III 8.2.4.2
    applies: needs_blast_relief
    actual: relief_opening_m2
    at_least: 0.36
    unit: m2
  magazine.relief_layout:
    title: Relief ducts bear 8 kPa or weak links yield at it, and they open clear of routes, flammables and blast
    clause: Pt III 8.2.4.3 to 8.2.4.8
    applies: needs_blast_relief
    checklist: true
  magazine.drainage:
    title: Capacity of the drains
    clause: Pt III 8.2.5.4
    applies: is_chamber
    actual: magazine_drain_m3_h
    at_least: 1.25 * sprinkler_m3_h
    unit: m3/h
  magazine.location:
    title: The chamber is watertight, placed and shielded as prescribed, clear of fuel, paint and batteries, and crossed by no other service
    clause: Pt III 8.1.2, 8.1.4 and 8.2.1
    applies: is_chamber
    checklist: true
  magazine.routes:
    title: Supply routes are safe, and the doors open from both sides, hold open and can be sealed
    clause: Pt III 8.2.2 and 8.2.3
    applies: is_chamber
    checklist: true
  magazine.systems:
    title: Flooding, venting, sprinklers and a door alarm are fitted and tested
    clause: Pt III 8.2.4.9, 8.2.5 and 8.3.18
    applies: is_chamber
    checklist: true
  magazine.park_area:
    title: Floor area of a ready-use park
    clause: Pt III 8.1.3.5
    applies: is_park
    actual: park_area_m2
    at_most: 3
    unit: m2
  magazine.park_door:
    title: Opening angle of a park's door
    clause: Pt III 8.3.10
    applies: is_park
    actual: park_door_deg
    at_least: 180
    unit: deg
  magazine.clearance:
    title: Distance from the structure
    clause: Pt III 8.3.11 and 8.4.5
    applies: is_park and free_standing or is_detonator_store
    actual: magazine_clearance_mm
    at_least: 300 if is_park else 100
    unit: mm
  magazine.park:
    title: The park is clear of spray, heat and blast, and is vented, shaded, sprinkled, watertight and locked
    clause: Pt III 8.3
    applies: is_park
    checklist: true
  magazine.cabinet_gap:
    title: Gap between detonator cabinets
    clause: Pt III 8.4.6
    applies: is_detonator_store and cabinet_count > 1
    actual: cabinet_gap_mm
    at_least: 100 if cabinet_screen_mm >= 8 else 300
    unit: mm
  magazine.detonator_temperature:
    title: Temperature of a detonator store
    clause: Pt III 8.4.4
    applies: is_detonator_store
    actual: magazine_warmest_c
    at_most: 32
    unit: C
  magazine.detonators:
    title: Cabinets are watertight, locked and fixed away from the shell and vibration; over 1 kg is kept apart, below the waterline
    clause: Pt III 8.4
    applies: is_detonator_store
    checklist: true
  magazine.small_arms:
    title: The store has the prescribed walls, locks, seals and alarm, and lies by the duty room
    clause: Pt III 8.5 and 8.6
    applies: magazine_kind in ("small_arms", "grenades")
    checklist: true
