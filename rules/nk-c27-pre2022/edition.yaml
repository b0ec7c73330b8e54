title: ClassNK Pt C Ch 27 Equipment, before the amendment on anchoring, towing and mooring
society: NK
book: nk-c27
contracts_from: 2018-07-01
contracts_until: 2022-01-01
notes:
  - The text gives no dates. Contracts from 1 July 2018 is assumed; its end, contracts before 1 January 2022, is inferred from IACS UR A1 Rev.7.
