subject: arrangements
quantities:
  is_tanker: ship_type in ("oil_tanker", "chemical_tanker", "gas_carrier")
  required_double_bottom_mm:
    clause: Ch 2 Sec 2 [3.1.2]
    formula: clamp(1000 * breadth_m / 20, 760, 2000)
  fore_waterplane_coefficient:
    clause: Ch 2 Sec 2 [5.1.1]
    formula: fore_waterplane_area_m2 / (freeboard_length_m / 2 * breadth_m)
  bow_length_hundreds: freeboard_length_m / 100
  bow_form_factor:
    clause: Ch 2 Sec 2 [5.1.1]
    formula: 2.08 + 0.609 * load_line_block_coefficient - 1.603 * fore_waterplane_coefficient - 0.0129 * freeboard_length_m / load_line_draught_m
    notes: [Cb is taken at the same draught as the waterplane.]
  required_bow_height_mm:
    clause: Ch 2 Sec 2 [5.1.1]
    formula: >-
      (6075 * bow_length_hundreds - 1875 * bow_length_hundreds ** 2 + 200 * bow_length_hundreds ** 3) * bow_form_factor
      if bow_form_factor > 0 else refer("The bow height formula gives no height for these proportions")
checks:
  arrangement.double_bottom_height:
    title: Height of the double bottom
    clause: Ch 2 Sec 2 [3.1.2]
    applies: not is_tanker
    actual: double_bottom_height_mm
    at_least: required_double_bottom_mm
    unit: mm
    refer_if: double_bottom_height_mm < required_double_bottom_mm and arrangement_bottom_damage_studied
    refer_because: A lower or absent double bottom may stand on the bottom damage calculations, if they cover that part of the ship
  arrangement.well_clearance:
    title: Height of drain wells above the keel line
    clause: Ch 2 Sec 2 [3.1.3]
    applies: not is_tanker and double_bottom_height_mm > 0
    actual: well_clearance_mm
    at_least: 500
    unit: mm
  arrangement.double_bottom_extent:
    title: The double bottom runs from peak to peak and out to the bilge, or bottom damage is shown to be survived where it does not
    clause: Ch 2 Sec 2 [3.1.1], [3.1.4] to [3.1.6]
    applies: not is_tanker
    checklist: true
  arrangement.bow_height:
    title: Bow height
    clause: Ch 2 Sec 2 [5.1.1]
    actual: bow_height_mm
    at_least: required_bow_height_mm
    unit: mm
    notes: ['Any credit for the sheer of a short forecastle, [5.1.4] and [5.1.5], is part of the height recorded.']
  arrangement.bow_rise_length:
    title: Length of the sheer or forecastle that gives the bow its height
    clause: Ch 2 Sec 2 [5.1.2]
    applies: bow_height_by != "freeboard"
    actual: bow_rise_length_m
    at_least: (0.15 if bow_height_by == "sheer" else 0.07) * freeboard_length_m
    unit: m
  arrangement.forecastle_enclosed:
    title: The forecastle starts at the stem and is enclosed
    clause: Ch 2 Sec 2 [5.1.2]
    applies: bow_height_by == "forecastle"
    checklist: true
  arrangement.fore_peak_contents:
    title: No fuel or other flammable product is carried forward of the collision bulkhead
    clause: Ch 2 Sec 2 [4.1.1]
    applies: gross_tonnage >= 400 or is_tanker
    checklist: true
  arrangement.shaft_tunnel:
    title: The shaft tunnel is watertight, roomy enough for work and entered by a watertight door from the engine room
    clause: Ch 2 Sec 2 [6.1.1], Sec 3 [4.1]
    applies: shaft_tunnel
    checklist: true
  arrangement.trunks:
    title: Watertight ventilators and trunks reach the freeboard deck, or a passenger ship's bulkhead deck
    clause: Ch 2 Sec 2 [7.1.1]
    checklist: true
  arrangement.fuel_tanks:
    title: Fuel tanks are placed as prescribed, clear of hot surfaces and insulated from goods
    clause: Ch 2 Sec 2 [2.1.3], [8.1]
    checklist: true
  arrangement.fuel_protection:
    title: Fuel tanks meet MARPOL Annex I regulation 12A
    clause: Ch 2 Sec 2 [8.2.1]
    applies: fuel_capacity_m3 >= 600
    checklist: true
    notes: [The capacity of 600 m3 is read as that figure or more.]
---
quantities:
  arrangement_bottom_damage_studied: count(bottom_damages) > 0
---
subject: tank_separations
quantities:
  cofferdam_may_be_waived:
    clause: Ch 2 Sec 2 [2.1.2]
    formula: >-
      separated_liquids != "fuel_water" and (separated_liquids != "fuel_foam" or fire_fighting_ship)
      and boundary_thickness_mm >= boundary_rule_thickness_mm + (2 if separated_liquids == "lube_water" else 1)
      and boundary_throat_sum_mm >= boundary_thickness_mm and extra_test_head_m >= 1
checks:
  arrangement.cofferdam:
    title: A cofferdam separates the tanks
    clause: Ch 2 Sec 2 [2.1.1]
    holds: cofferdam_fitted
    refer_if: not cofferdam_fitted and cofferdam_may_be_waived
    refer_because: The common boundary meets the terms on which the society may waive the cofferdam
