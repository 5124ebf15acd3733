name: Verra CN0137 digital soil mapping tool
version: 1.0-draft
prefix: verra
default: true
position: 2
notes:
  - These rules follow the consultation draft CN0137. VT0014 replaced it on 26 August 2025, may differ, and is not checked.
  - The deduction is indicative. The applied methodology sets the real one, and may ask for more.

calculators:
  statistics: { confidence: 0.9, coverage: 0.9 }
  soilMapping:
    power: Power of verra.sample-size
    alpha: Alpha of verra.sample-size
    shortRangeClassM: ClassM of verra.variogram-short-range
    shortRangeUpToM: UpToM of verra.variogram-short-range
    deductionQuantile: TwoThirdsQuantile of verra.monte-carlo
    # Ours: two rounds' errors are paired where at least this share of the smaller round's sites is revisited.
    leastRevisitedShare: 0.5

figures:
  # The developer's variances rest on random draws.
  - { names: &variances [varianceOfMean, varianceOfChange, varianceOfRemovals], withinPercent: 5 }
  # Ours follow Wadoux and Heuvelink, so another method's cannot be held to them.
  - names: *variances
    when: CovarianceMethod == "other" || CovarianceMethod == "none"
    compared: false
  # The applied methodology sets the deduction, and our correlation is only an estimate.
  - { names: [deductionPercent, errorCorrelation], compared: false }
  # To claim less harms nobody.
  - { names: [change, removalsTCO2ePerHa, removalsTCO2e], cautious: lower }

claim:
  mapped: true
  netOfControlSites: true
  change: [reported.change, figure.change]
  claimedTCO2e: [declared.issuances.tCO2e, reported.removalsTCO2e]
  recomputedTCO2e: figure.removalsTCO2e
  deductionPercent: figure.deductionPercent
