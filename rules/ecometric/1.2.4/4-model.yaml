- id: eco.neural-network
  title: The model is a neural network
  clause: "3.3"
  kind: unless
  for: Project
  require: OneOf(Architecture, "neural-network")
  met: The model is a neural network.
  unmet: The architecture is '{Architecture}'.
  evidence: why this architecture is as good
  examples:
    - { Architecture: Neural network, expect: pass }
    - { Architecture: random forest, expect: fail }

- id: eco.reflectance
  title: The imagery is bottom-of-atmosphere reflectance
  clause: "7.2"
  kind: shall
  for: Project
  require: OneOf(Reflectance, "BOA", "bottom-of-atmosphere")
  met: The imagery is {Reflectance}.
  unmet: The imagery is '{Reflectance}'.
  remedy: Correct the imagery for the atmosphere.
  examples:
    - { Reflectance: BOA, expect: pass }
    - { Reflectance: TOA, expect: fail }

- id: eco.resolution
  title: The imagery is 10 m or finer
  clause: 3.2, 7.2
  kind: explain
  for: Project
  require: ResolutionM <= 10
  met: The resolution is {ResolutionM} m.
  unmet: The resolution is {ResolutionM} m.
  evidence: why coarser imagery is enough
  examples:
    - { ResolutionM: 10, expect: pass }
    - { ResolutionM: 10.1, expect: missing }

- id: eco.imagery-date
  title: The imagery is close in time to the samples
  clause: "7.2"
  kind: should
  for: Round
  interpretation: docs/standards/ecometric.md#timing
  ours: the most of 30 days
  require: Abs(Days(MedianDay, ImageryDate)) <= 30
  met: &imagery The imagery is from {ImageryDate}, {Abs(Days(MedianDay, ImageryDate))|day|days} from the round's median day, {MedianDay}.
  unmet: *imagery
  remedy: Use imagery from closer to the sampling.
  examples:
    - { MedianDay: 2020-10-01, ImageryDate: 2020-10-31, expect: pass }
    - { MedianDay: 2020-10-01, ImageryDate: 2020-08-31, expect: warning }

- id: eco.holdout
  title: The round withholds samples from training
  clause: "7.3"
  kind: shall
  for: Round
  require: ValidationCount > 0
  met: The round withholds {ValidationCount|sample|samples}.
  unmet: The round withholds no sample.
  also:
    - each: Samples
      where: Role == "validation"
      none: Nothing is withheld.
      require: "!IsInTrainingTable && !HasTrainingId"
      unmet: "{Count|withheld sample has|withheld samples have} the id of a training sample."
    - if: Stated(TestMethod)
      require: TestMethod == "holdout"
      unmet: The round is a cross-validation, so the model that made the map has seen every sample.
  remedy: Keep some samples out of training, and test the map on them.
  examples:
    - { ValidationCount: 1, IsInTrainingTable: false, HasTrainingId: false, TestMethod: holdout, expect: pass }
    - { ValidationCount: 0, expect: fail }
    - { Role: validation, IsInTrainingTable: true, HasTrainingId: false, expect: fail }
    - { Role: validation, IsInTrainingTable: false, HasTrainingId: true, expect: fail }
    - { TestMethod: k-fold, expect: fail }
    - { ValidationCount: 1, Role: calibration, HasTrainingId: true, expect: pass }
    - { ValidationCount: 1, TestMethod: ~, expect: pass }

- id: eco.holdout-share
  title: At least 15% of the samples are withheld
  clause: "7.3"
  kind: should
  for: Round
  require: ValidationCount >= 0.15 * SampleCount
  met: &share "{ValidationCount} of {SampleCount|sample|samples} are withheld ({100 * ValidationCount / SampleCount:0.#}%)."
  unmet: *share
  remedy: Withhold more samples.
  examples:
    - { ValidationCount: 15, SampleCount: 100, expect: pass }
    - { ValidationCount: 14, SampleCount: 100, expect: warning }

- id: eco.map
  title: The round has a map
  clause: "7.4"
  kind: shall
  for: Round
  require: Given(MapFile) && (!Stated(MapFile) || Given(TotalStock))
  met: "{MapFile} gives a total of {TotalStock} t C."
  examples:
    - { MapFile: soc.tif, TotalStock: 2500, expect: pass }
    - { MapFile: ~, expect: missing }

- id: eco.mape-resampling
  title: The uncertainty comes from a resampled MAPE
  clause: "8.4.2"
  kind: unless
  for: Project
  interpretation: docs/standards/ecometric.md#resampled-mape
  # The resampled MAPE at this quantile replaces the MAPE where it is more than this many times as large.
  constants: { Quantile: 0.9, StableRatio: 1.01 }
  require: "!Stated(OtherUncertaintyPercent) && Given(Iterations, OmitPercent)"
  met: The MAPE is resampled {Iterations} times, leaving out {OmitPercent}% each time.
  unmet: The uncertainty of {OtherUncertaintyPercent}% comes from another method.
  evidence: why the other method is scientifically sound
  remedy: Resample the MAPE.
  examples:
    - { Iterations: 1000, OmitPercent: 5, expect: pass }
    - { Iterations: 1000, expect: missing }
    - { OtherUncertaintyPercent: 12, expect: fail }

- id: eco.mape-justified
  title: The choices behind the uncertainty are justified
  clause: "8.4.2"
  kind: judge
  for: Project
  evidence: why these iterations, this share and this way of drawing were chosen
