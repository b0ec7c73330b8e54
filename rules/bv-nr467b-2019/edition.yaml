title: Bureau Veritas NR467 Pt B Hull and Stability, July 2019
society: BV
book: bv-nr467b
contracts_from: 2019-07-01
