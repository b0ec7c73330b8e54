include: [iacs/rudders/supports]
subject: rudder_supports
clause: Ch 9 Sec 1 [5.6.1], [8.2], [8.3.1]; App 1 [1.5] to [1.8]
quantities:
  support_material_factor:
    formula: >-
      max(rolled_steel_factor(support_yield_mpa), 0.7) if support_kind == "trunk"
      else forged_steel_factor(support_yield_mpa, support_tensile_mpa)
checks:
  rudder_support.bending:
    title: Bending stress in the horn, sole piece or trunk
    actual: support_bending_mpa
    at_most: (67 if is_horn else 80) / support_material_factor
    unit: MPa
    show: [support_moment_nm]
  rudder_support.shear:
    title: Shear stress in the horn, sole piece or trunk
    actual: support_shear_mpa
    at_most: 48 / support_material_factor
    unit: MPa
  rudder_support.equivalent:
    title: Equivalent stress in the horn
    clause: Ch 9 Sec 1 [8.2.4]
    applies: is_horn
    actual: sqrt(support_bending_mpa ** 2 + 3 * (support_shear_mpa ** 2 + horn_torsion_mpa ** 2))
    at_most: 120 / support_material_factor
    unit: MPa
  rudder_support.vertical_modulus:
    title: Section modulus of the sole piece against vertical bending
    clause: Ch 9 Sec 1 [8.3.2]
    applies: support_kind == "sole_piece"
    actual: support_vertical_modulus_cm3
    at_least: 0.5 * support_modulus_cm3
    unit: cm3
  rudder_support.trunk_fillet:
    title: Shoulder radius of the trunk
    clause: Ch 9 Sec 1 [5.6.3]
    applies: support_kind == "trunk"
    actual: trunk_fillet_radius_mm
    at_least: max(0.1 * required_lower_stock_mm, 60 if support_bending_mpa >= 40 / support_material_factor else 30)
    unit: mm
  rudder_support.trunk_weld:
    title: The trunk is of weldable steel, joined to a matching shell by a tested full-penetration weld without scallops
    clause: Ch 9 Sec 1 [5.6.2] to [5.6.7]
    applies: support_kind == "trunk"
    checklist: true
