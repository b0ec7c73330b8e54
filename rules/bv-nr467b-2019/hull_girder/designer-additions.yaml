clause: Ch 4 Sec 2 [2.2.1]
checks:
  hull_girder.plate_addition:
    subject: section_plates
    title: Corrosion addition that the designer proposes for a plate
    applies: known(design_addition_mm)
    actual: design_addition_mm
    at_least: rule_addition_mm
    unit: mm
  hull_girder.stiffener_addition:
    subject: section_longitudinals
    title: Corrosion addition that the designer proposes for a longitudinal
    applies: known(design_addition_mm)
    actual: design_addition_mm
    at_least: rule_addition_mm
    unit: mm
