name: GCC TA002 tool for estimating soil organic carbon stocks
version: "1.0"
prefix: gcc
default: true
position: 3
notes:
  - The project's change is given with no baseline subtracted, and the required number of plots is taken as declared.

calculators:
  statistics: { confidence: 0.9, coverage: 0.9 }
  plotStocks:
    strataAreaShare: AreaShare of gcc.stratum-areas

figures:
  # To claim less harms nobody.
  - { names: changeTCO2e, cautious: lower }

claim:
  fromRound: declared.periodFrom
  grossTCO2e: [reported.changeTCO2e, figure.changeTCO2e]
  claimedTCO2e: reported.changeTCO2e
  recomputedTCO2e: figure.changeTCO2e
