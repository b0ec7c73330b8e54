quantities:
  has_high_holding_anchor: count(anchors, where=anchor_use == "bower" and anchor_type in ("hhp", "shhp")) > 0
checks:
  chain.grade:
    subject: chains
    title: No Grade 1 chain on a high holding power anchor
    applies: has_high_holding_anchor and chain_use == "bower" and cable_kind != "wire"
    holds: grade > 1 or grade_2_bar
