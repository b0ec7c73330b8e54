subject: windlasses
checks:
  chain_locker.access_cover:
    title: Any access has a stout, closely bolted cover, with no wing nuts or hinged bolts below the weather deck
    checklist: true
  chain_locker.spurling_pipe:
    title: The spurling pipe is watertight to the weather deck and has a permanently attached closure
    checklist: true
