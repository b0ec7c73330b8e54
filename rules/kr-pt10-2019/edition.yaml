title: Korean Register, Pt 10 Small Steel Ships, the clauses amended in 2020 as they stood before
society: KR
book: kr-pt10
supplements: kr-pt4
scope: rule_length_m < 90
contracts_from: 2019-07-01
contracts_until: 2020-07-01
notes:
  - The text gives neither dates nor scope. Contracts from 1 July 2019 to 30 June 2020, for ships under 90 m, is assumed.
