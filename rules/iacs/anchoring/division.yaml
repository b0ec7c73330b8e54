constants:
  chain_shot_length_m: {value: 27.5, title: One standard length of chain}
checks:
  chain.division:
    title: Cable shared about equally between the two anchors
    applies: bower_cables_fitted > 0 and required_anchor_count > 1
    actual: longest_cable_m - (shortest_cable_m if bower_cables_fitted > 1 else 0)
    at_most: chain_shot_length_m
    unit: m
    refer_if: longest_cable_m - (shortest_cable_m if bower_cables_fitted > 1 else 0) > chain_shot_length_m
    refer_because: A less even division is left to the society
    notes:
      - The book gives no figure for about equal. A difference of one standard length is taken to be within it.
