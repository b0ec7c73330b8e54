subject: helidecks
checks:
  helideck.layout:
    title: Size, obstacles, friction, marking and nets meet the purchaser's standard; the area is clear of exhaust, easy to reach and can be de-iced
    clause: Pt III 14.2.2, 14.3.1, 14.3.4 and 14.4
    checklist: true
  helideck.vertrep_stand:
    title: The control stand overlooks the area and its air space, has communications, and if closed is weathertight, with wipers
    clause: Pt III 14.7
    applies: helideck_kind == "vertrep"
    checklist: true
---
subject: helidecks
applies: helideck_kind != "vertrep"
checks:
  helideck.spaces_below:
    title: No manned space, fuel or ammunition lies below, or the deck meets Part II for an emergency landing
    clause: Pt III 14.3.2
    checklist: true
  helideck.surface:
    title: The deck has no hatches, only manholes to the standard, and enough drained cross-bar sockets for heavy weather
    clause: Pt III 14.3.3 and 14.5
    checklist: true
  helideck.control_stand:
    title: The flight control stand overlooks deck and air space from deck level or higher, and is weathertight, heated and aired, with wipers
    clause: Pt III 14.6
    checklist: true
  helideck.hauldown:
    title: The rope leads into the landing circle, its stand overlooks the work, and rails and grid are flush, guarded, drained and can be de-iced
    clause: Pt III 14.9 and 14.10
    applies: hauldown_fitted
    checklist: true
---
subject: helidecks
applies: helideck_kind != "vertrep" and has_hangar
clause: Pt III 14.8.2
checks:
  helideck.hangar_headroom: {title: Room above the folded helicopter, actual: hangar_headroom_m, at_least: 0.5, unit: m}
  helideck.hangar_low_gap: {title: Room around it up to 2 m above the deck, actual: hangar_low_gap_m, at_least: 1, unit: m}
  helideck.hangar_high_gap: {title: Room around it higher up, actual: hangar_high_gap_m, at_least: 0.5, unit: m}
  helideck.hangar_door_headroom: {title: Room above it in the doorway, actual: hangar_door_headroom_m, at_least: 0.3, unit: m}
  helideck.hangar_door_gap: {title: Room at each side in the doorway, actual: hangar_door_gap_m, at_least: 0.6, unit: m}
  helideck.workshop: {title: Area of the workshop, clause: Pt III 14.8.5, actual: workshop_area_m2, at_least: 12, unit: m2}
  helideck.hangar_door:
    title: The hangar door is weathertight, light-tight and insulated, has a covered window and an escape, is driven from both sides, holds on failure and works by hand
    clause: Pt III 14.8.3
    checklist: true
  helideck.hangar_outfit:
    title: The hangar has an office, stores, lifting gear, lashing sockets, a non-skid deck and guide lines
    clause: Pt III 14.8.4 and 14.8.6 to 14.8.10
    checklist: true
