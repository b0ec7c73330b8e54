subject: anchor_tests
constants:
  anchor_head_share: {value: 0.6, title: Least share of a stockless anchor's mass in its head}
  anchor_stock_ratio: {value: 0.25, title: Mass of the stock over that of the rest of the anchor}
checks:
  anchor.head_mass:
    title: Mass of the head of a stockless anchor
    applies: anchor_type != "stock"
    actual: head_mass_kg
    at_least: anchor_head_share * mass_kg
    unit: kg
  anchor.stock_mass:
    title: Mass of the stock
    applies: anchor_type == "stock"
    actual: stock_mass_kg
    at_least: anchor_stock_ratio * mass_kg
    unit: kg
