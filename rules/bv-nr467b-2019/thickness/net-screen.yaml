# Pt B has no renewal criterion. This screen shows where the design corrosion addition is used up.
subject: gaugings
clause: Ch 4 Sec 2 [3.1]
include: [iacs/thickness-renewal]
quantities:
  corrosion_member_kind: corrosion_member_table.kind(structure)
  space_side_addition_mm:
    title: Addition for the side towards the space
    clause: Ch 4 Sec 2 [3.1.4] and Tab 2
    formula: 0 if material == "clad_steel" else side_corrosion_table.addition_mm(space, corrosion_member_kind, zone)
  other_side_addition_mm:
    title: Addition for the other side
    clause: Ch 4 Sec 2 Tab 2
    formula: side_corrosion_table.addition_mm(other_space, corrosion_member_kind, zone)
  is_internal_member:
    # Shell, strength deck and hold boundaries always have a second space, so a blank there is a gap in the record.
    formula: >-
      not known(other_space) and (corrosion_member_kind == "framing"
      or structure in ("transverse_bulkhead", "longitudinal_bulkhead", "lower_deck_plating", "other"))
    notes:
      - when: is_internal_member and corrosion_member_kind != "framing"
        text: With other_space blank, this plating is taken to lie wholly within its space, as a wash bulkhead does.
  hull_corrosion_addition_mm:
    title: Corrosion addition of a hull member
    clause: Ch 4 Sec 2 [3.1.2]
    formula: >-
      2 * space_side_addition_mm if is_internal_member
      else two_sided_addition(space_side_addition_mm + other_side_addition_mm, as_built_mm)
    notes:
      - when: as_built_mm <= thin_plate_limit_mm
        text: The 20 % cap for plates of 10 mm or less is read as applying only between compartments of different types.
  hatch_member_addition_mm:
    title: Corrosion addition of a hatch member
    clause: Ch 8 Sec 7 [1.1.1] and Tab 1
    formula: >-
      refer("Hatches of bulk, ore and combination carriers come under Pt D Ch 4 Sec 4, which is not held")
      if hatch_corrosion_group == "bulk"
      else refer("No corrosion addition is given for hatches of clad steel") if material == "clad_steel"
      else hatch_corrosion_table.addition_mm(hatch_corrosion_group, structure)
  corrosion_addition_mm:
    title: Corrosion addition
    clause: Ch 4 Sec 2 [3.1.3], [3.1.5]; Ch 8 Sec 7 [1.4.2]
    formula: >-
      0 if material in ("stainless_steel", "aluminium")
      else hatch_member_addition_mm if is_hatch_member
      else hull_corrosion_addition_mm
  net_thickness_mm:
    title: Net thickness
    clause: Ch 4 Sec 2 [2.1.2]
    formula: as_built_mm - corrosion_addition_mm
    notes:
      - when: voluntary_addition_mm > 0
        text: The voluntary addition is not credited.
checks:
  thickness.net:
    title: Gauged thickness against net thickness
    force: screen
    # A form with its own limits and no spaces would only add a not_assessed line to every reading.
    applies: not csr and (known(space) or not limit_is_stated or first(is_hatch_member, False))
    actual: gauged_mm
    at_least: net_thickness_mm
    unit: mm
    cited_as:
      - {when: is_hatch_member, clause: Ch 8 Sec 7 Tab 1}
    notes:
      - This is a screen of Hullwatch's own, not a BV verdict. Pt B gives no renewal criterion.
