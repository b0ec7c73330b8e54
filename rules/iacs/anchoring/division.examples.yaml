examples:
  - {rows: {chains: [{length_m: 302.5}, {length_m: 275}]}, expect: {chain.division: pass}}
  - {rows: {chains: [{length_m: 330}, {length_m: 247.5}]}, expect: {chain.division: refer}}
  - {rows: {chains: [{length_m: 577.5}]}, expect: {chain.division: refer}}
