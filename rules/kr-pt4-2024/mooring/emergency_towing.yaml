# Strength and testing stand in KR's type-approval guidance, which is not held.
include: [iacs/mooring/emergency_towing]
checks:
  emergency_towing.both_ends:
    clause: Pt 4 Ch 8 205.1
    notes: ['This binds tankers in international service. Every tanker is taken to be in it.']
  emergency_towing.approval: {clause: Pt 4 Ch 8 205.2(2) and 205.3}
  emergency_towing.without_power: {clause: Pt 4 Ch 8 205.2(1), applies: 'build_date >= date("2002-07-01")'}
  emergency_towing.pre_rigged:
    title: At least one emergency towing arrangement is rigged ready for use
    clause: Pt 4 Ch 8 205.2(1)
    applies: count(emergency_towing) > 0 and build_date >= date("2002-07-01")
    holds: any_of(emergency_towing, pre_rigged)
    notes: ['The rule goes by the date of construction. The later date of delivery stands in for it.']
