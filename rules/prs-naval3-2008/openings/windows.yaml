include: [iacs/openings/scuttles]
subject: ship_windows
quantities:
  scuttle_glass_mm:
    clause: Pt III 7.2.2.1
    formula: >-
      10 + 5 * clamp((pane_width_mm - 200) / 100, 0, 1) + 4 * max(pane_width_mm - 350, 0) / 50 if window_type == "A"
      else 8 + 4 * clamp((pane_width_mm - 250) / 100, 0, 1) if window_type == "B"
      else 6 + 4 * max(pane_width_mm - 250, 0) / 150 if window_type == "C"
      else refer("The scuttle is not of the heavy, normal or light type")
  low_or_forward: window_tier <= 1 or window_tier == 2 and in_fore_quarter
  in_end_wall: window_wall in ("front", "aft")
  scuttles_only:
    clause: Pt III 7.2.1.3 to 7.2.1.5
    formula: low_or_forward or window_tier == 2 and leads_below and not screened_from_stairs
    notes: [Every house is taken to be enclosed.]
  needs_heavy_type: window_tier == 0 or low_or_forward and in_end_wall
checks:
  window.sill: {clause: Pt III 7.2.1.2}
  window.construction: {clause: Pt III 7.2.2.2 to 7.2.2.4 and 7.2.3}
  window.position:
    title: The place allows a scuttle or window of this kind
    clause: Pt III 7.2.1.1 and 7.2.1.3 to 7.2.1.7
    holds: >-
      not (window_tier == 0 and combat_ship) if is_scuttle
      else not scuttles_only and not (in_end_wall and combat_ship and not in_command_space)
  window.type:
    title: The type suits the place
    clause: Pt III 7.2.1.3 to 7.2.1.5 and 11.3.2
    applies: is_scuttle and scuttles_only
    holds: >-
      window_type == "A" or window_type == "B" and (prs_service_mark == "III" or not needs_heavy_type)
      or window_type == "C" and prs_service_mark == "III" and not needs_heavy_type
  window.cover:
    title: The deadlight that the place calls for is fitted
    clause: Pt III 7.2.1.3 to 7.2.1.7
    applies: scuttles_only if is_scuttle else window_wall == "front" and in_fore_quarter or in_end_wall and combat_ship
    holds: >-
      window_cover == "deadlight" or window_cover == "storm_cover" and not low_or_forward and window_wall == "house_side"
      if is_scuttle else window_cover in ("storm_cover", "portable")
  window.non_opening:
    title: A combat ship's heavy or normal scuttle cannot be opened
    clause: Pt III 7.2.2.2
    applies: is_scuttle and window_type in ("A", "B") and combat_ship
    holds: not window_opens
  window.shields:
    title: Shields are armoured, reachable and have sights, and the glass is gastight, heated and not of the rotating kind
    clause: Pt III 7.2.1.7
    applies: in_command_space and combat_ship
    checklist: true
  window.diameter:
    title: Diameter of a side scuttle
    clause: Pt III 7.2.2.1
    applies: is_scuttle and window_type in ("A", "B")
    actual: pane_width_mm
    at_most: 400
    unit: mm
  window.glass_material: {title: A scuttle's glass is toughened, clause: Pt III 7.2.2.4, applies: is_scuttle, holds: glass_material == "toughened"}
  window.glass_thickness:
    title: Thickness of the glass
    clause: Pt III 7.2.2.1 and 7.2.3.2
    actual: glass_thickness_mm
    at_least: scuttle_glass_mm if is_scuttle else part_ii_glass_mm
    unit: mm
    refer_if: is_scuttle and pane_width_mm > 400 or count(window_plies) > 0
    refer_because: The book has no figure for a scuttle above 400 mm or for laminated glass
  window.ice_belt:
    title: No side scuttle lies in the ice belt
    clause: Pt III 13.3
    applies: is_scuttle and window_wall == "shell" and ice_class in ("L1A", "L1", "L2", "L3")
    holds: not in_ice_belt
