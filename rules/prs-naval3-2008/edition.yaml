title: Polish Register of Shipping, Naval Ships Pt III Hull Equipment, 2008
society: PRS
book: prs-naval3
contracts_from: 2008-08-01
