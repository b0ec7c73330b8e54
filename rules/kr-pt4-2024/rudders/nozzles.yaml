include: [iacs/rudders/nozzles]
subject: nozzles
clause: Pt 4 Ch 1 1102
quantities:
  outside_nozzle_rules: {clause: Pt 4 Ch 1 1101, formula: nozzle_bore_m > 5}
  disc_loading_kw_per_m2: nozzle_power_kw / (pi * nozzle_propeller_diameter_m ** 2 / 4)
  nozzle_pressure_kpa: max(0.21 - 0.0002 * disc_loading_kw_per_m2, 0.1) * disc_loading_kw_per_m2
checks:
  nozzle.modulus: {clause: Pt 4 Ch 1 1104}
  nozzle.lower_stock:
    title: Stock of a steering nozzle
    clause: Guidance Pt 4 Ch 1 101.2
    applies: nozzle_kind == "steering"
    holds: refer("It is sized as a rudder's, with a centre of pressure that the society sets")
  azimuth.design:
    subject: azimuth_units
    title: Strength of an azimuth unit
    clause: Guidance Pt 4 Ch 1 101.2
    holds: refer("Other kinds of rudder are sized from tests or calculations submitted to the society")
  nozzle.construction:
    title: Plating is welded continuously to the rings, with plug welds on the outer skin only, and the hull supports the nozzle
    clause: Pt 4 Ch 1 1101.2, 1105
    checklist: true
---
subject: nozzle_plates
clause: Pt 4 Ch 1 1103
tables:
  nozzle_zones:
    clause: Pt 4 Ch 1 1102
    csv: |
      zone,share
      1|3,0.5
      2,1.0
      4,0.35
    by: [{key: zone}]
quantities:
  plate_zone: 2 if nozzle_plate_role == "propeller_strake" else nozzle_zone if nozzle_plate_role in ("inner", "outer") else 3
  net_plate_mm: 5 * ring_spacing_m * sqrt(nozzle_zones.share(plate_zone) * nozzle_pressure_kpa)
  nozzle_corrosion_mm:
    formula: 1.5 if net_plate_mm <= 10 else min(0.1 * (net_plate_mm / sqrt(rolled_steel_factor(nozzle_plate_yield_mpa)) + 5), 3)
    notes: [{when: net_plate_mm > 10, text: K is not defined here. The factor of Table 4.1.2 is used.}]
checks:
  nozzle_plate.thickness:
    title: Thickness of nozzle plating or ring web
    applies: nozzle_plate_role not in ("fin", "fin_web", "fin_end")
    actual: nozzle_plate_mm
    at_least: max(net_plate_mm + nozzle_corrosion_mm, 7.5)
    unit: mm
    refer_if: outside_nozzle_rules
    refer_because: The society considers a nozzle over 5 m case by case
