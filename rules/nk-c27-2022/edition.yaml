title: ClassNK Pt C Ch 27 Equipment, as amended on anchoring, towing and mooring
society: NK
book: nk-c27
extends: nk-c27-pre2022
contracts_from: 2022-01-01
notes:
  - The text gives no date. Contracts from 1 January 2022 is inferred from IACS UR A1 Rev.7.
