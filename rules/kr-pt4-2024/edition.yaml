title: Korean Register, Rules and Guidance Pt 4 Hull Equipment, 2024
society: KR
book: kr-pt4
contracts_from: 2024-07-01
