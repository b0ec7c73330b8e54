# An invented draft, to try `hullwatch impact --amend`. It changes one constant.
title: Give the side area twice the weight
amends: bv-nr467b-2019
contracts_from: 2021-01-01
constants:
  equipment_side_factor: 0.2
