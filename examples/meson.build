examples = [
  executable('tally', 'tally.c', dependencies: vmshelp_api),
  executable('tlb', 'tlb.c', dependencies: vmshelp_lbr),
]
