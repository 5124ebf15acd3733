name: ecometric Soil Organic Carbon Estimation
version: "1.2.4"
prefix: eco
default: true
position: 5
notes:
  - The farm's emissions and yields are taken as declared.

calculators:
  statistics: { confidence: 0.9, coverage: 0.9 }
  imageryCredits:
    bufferShare: BufferShare of eco.buffer
    keptYieldShare: KeptShare of eco.leakage
    resampledQuantile: Quantile of eco.mape-resampling
    stableRatio: StableRatio of eco.mape-resampling

figures:
  # The developer's resampled MAPE, and all that follows from it, rests on random draws.
  - names: [mape90Percent, finalMapePercent, uncertaintyTCO2e, netTCO2e, creditableTCO2e, bufferTCO2e, tradeableTCO2e]
    withinPercent: 5
  # To claim less, or to deduct more, harms nobody.
  - { names: [grossTCO2e, netTCO2e, creditableTCO2e, bufferTCO2e, tradeableTCO2e], cautious: lower }
  - { names: [uncertaintyTCO2e, leakageTCO2e], cautious: higher }

claim:
  mapped: true
  fromHighest: figure.totalStock
  co2PerC: 3.67
  grossTCO2e: [reported.grossTCO2e, figure.grossTCO2e]
  claimedTCO2e: reported.creditableTCO2e
  recomputedTCO2e: figure.creditableTCO2e
