examples:
  - title: With no book on hand, the ship is never passed as a whole
    cases:
      - {given: {society: null}, expect: {rules.edition: not_assessed}}
      - {given: {society: KR}, expect: {rules.edition: not_assessed}}
