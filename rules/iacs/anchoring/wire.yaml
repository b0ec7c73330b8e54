# Wire rope in place of chain. Its length is judged by chain.length.
subject: chains
applies: chain_use == "bower" and cable_kind == "wire"
constants:
  anchor_wire_tail_m: {value: 12.5, title: Length of chain between a wire and its anchor}
  anchor_wire_bend_ratio: {value: 10, title: Least bend radius over the wire's diameter}
  anchor_wire_ship_length_m: {value: 40, title: Ship length below which wire may replace chain}
checks:
  anchor_wire.permitted:
    title: Wire may replace chain on this ship
    actual: rule_length_m
    less_than: anchor_wire_ship_length_m
    unit: m
  anchor_wire.strength:
    title: Breaking load of the anchor wire
    applies: settled_for_tug(floor_anchor_share == 1)
    fail_if: declared_number_doubt
    actual: wire_breaking_load_kn
    at_least: table_chain_breaking_kn
    unit: kN
  anchor_wire.chain_tail:
    title: Length of chain between the wire and the anchor
    actual: chain_tail_m
    at_least: min(anchor_wire_tail_m, anchor_to_winch_m)
    unit: m
  anchor_wire.bend_radius:
    title: Radius of the surfaces that the wire bears on
    actual: wire_bend_radius_mm
    at_least: anchor_wire_bend_ratio * diameter_mm
    unit: mm
