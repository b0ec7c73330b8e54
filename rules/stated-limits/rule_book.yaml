checks:
  rules.edition:
    title: A rule book of the ship's society is on hand
    clause: No rule book
    force: screen
    holds: missing("rule book of the society") if known(society) else missing("society")
    notes: Only limits stated on the survey record or in a wastage profile were applied.
