subject: chains
include: [iacs/anchoring/wire]
constants:
  anchor_wire_tail_m: {clause: Pt 4 Ch 8 203.6(3)}
  anchor_wire_bend_ratio: {clause: Pt 4 Ch 8 203.6(4)}
  anchor_wire_ship_length_m: {value: 90, clause: Pt 4 Ch 8 203.5(1)}
checks:
  anchor_wire.strength:
    clause: Pt 4 Ch 8 203.6(1) and Guidance Pt 4 Ch 8 203.1(1)
    at_least: table_chain_breaking_kn if wire_purpose == "special_design" else table_grade_1_breaking_kn
  anchor_wire.chain_tail: {clause: Pt 4 Ch 8 203.6(3)}
  anchor_wire.bend_radius: {clause: Pt 4 Ch 8 203.6(4)}
  anchor_wire.permitted:
    clause: Pt 4 Ch 8 203.3 and 203.5
    applies: chain_use == "bower" and cable_kind == "wire" and wire_purpose != "positioning"
    fail_if: wire_purpose == "ordinary"
    refer_if: wire_purpose == "special_design"
    refer_because: KR accepts wire on a ship of special design case by case
    notes:
      - Wire is allowed on a short ship that anchors only in emergency, or for positioning on four anchors or more. Record which in wire_purpose.
  anchor_wire.upkeep:
    title: The wire suits its purpose by its maker's advice and comes with guidance on upkeep
    clause: Pt 4 Ch 8 203.6(5)
    applies: chain_use == "bower" and cable_kind == "wire"
    checklist: true
