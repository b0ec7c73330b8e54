title: ClassNK Pt C Ch 27 Equipment, as amended on anchoring, towing and mooring
society: NK
book: nk-c27
extends: nk-c27-pre2022
contracts_from: 2022-01-01
notes:
  - The text gives no date. Contracts from 1 January 2022 is inferred from IACS UR A1 Rev.7.
wording_changes:
  - {clause: Pt C 27.2.1, text: 'Definitions move from the Guidance into the Rules, and the terms MBLsd and LDBF are introduced.'}
  - {clause: Pt C 27.2.2 and 27.2.5, text: 'Tow lines and mooring lines move here from 27.1.6 and 27.1.5, with the fibre-rope margins of the Guidance.'}
  - {clause: Pt C 27.2.3-5, text: The advice on finite-element models moves from the Guidance into the Rules.}
  - {clause: Pt C 27.2.5-2(1), text: 'Deck cargo is that of the nominal capacity condition, no longer that of the loading manual.'}
  - {clause: Pt C 27.2.9, text: 'The plan gives MBLsd in place of each line''s breaking load, and the conditions of use of extra mooring equipment.'}
  - {clause: Pt CS 23.2.5-3 and Pt Q 19.1.5, text: Above equipment number 2000 the repeated method gives way to a reference to Pt C.}
