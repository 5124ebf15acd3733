when:
  - test: Goal == "model-based"
    otherwise: The goal is {Goal}, so the model needs no validation.
  - test: IsInRound || !IsEnrolledLater
    otherwise: The unit's parcels join the project after this round.
  - test: IsInRound || Purpose == "verification" || !IsValidatedElsewhere
    otherwise: The unit is not in this round, and another round validates it.

rules:
  - id: gs.bias
    title: The bias is within the margin of error
    clause: 6.1.3, 6.3.3
    kind: shall
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#the-three-tests
    require: Abs(Bias) < MarginOfError || (Abs(Bias) == MarginOfError && Purpose != "verification")
    met: 'The bias{UsesFoldMeans ? ", averaged over the folds," : ""} is {Bias} t C/ha, within the margin of error of {MarginOfError} (n = {N}).'
    unmet: 'The bias{UsesFoldMeans ? ", averaged over the folds," : ""} is {Bias} t C/ha, which is not within the margin of error of {MarginOfError} (n = {N}).'
    also: &sampled
      - require: TestedRows > 0
        unmet: The unit has no validation samples in this round.
    remedy: Recalibrate the model and validate it again, or quantify this unit by measurement.
    examples:
      - { Bias: -2, MarginOfError: 2, Purpose: validation, expect: pass }
      - { Bias: -2.001, MarginOfError: 2, Purpose: validation, expect: fail }
      - { Bias: 1.999, MarginOfError: 2, Purpose: verification, expect: pass }
      - { Bias: 2, MarginOfError: 2, Purpose: verification, expect: fail }
      - { Bias: ~, MarginOfError: 2, Purpose: validation, expect: missing }
      - { Bias: ~, TestedRows: 0, expect: fail }
      - { Bias: 0, MarginOfError: 2, TestedRows: 1, expect: pass }

  - id: gs.rmse
    title: The RMSE is below the standard deviation
    clause: "6.1.3"
    kind: shall
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#the-three-tests
    require: Rmse < StandardDeviation
    met: 'The RMSE{UsesFoldMeans ? ", averaged over the folds," : ""} is {Rmse} t C/ha, below the standard deviation of {StandardDeviation}.'
    unmet: 'The RMSE{UsesFoldMeans ? ", averaged over the folds," : ""} is {Rmse} t C/ha, which is not below the standard deviation of {StandardDeviation}.'
    also: *sampled
    remedy: Improve the model and validate it again, or quantify this unit by measurement.
    examples:
      - { Rmse: 11.41, StandardDeviation: 11.42, expect: pass }
      - { Rmse: 11.42, StandardDeviation: 11.42, expect: fail }
      - { Rmse: 5, StandardDeviation: 11, TestedRows: 1, expect: pass }
      - { Goal: model-based, Rmse: ~, TestedRows: 0, expect: fail }
      - { Goal: model-assisted, TestedRows: 0, expect: not-applicable }
      - { IsInRound: true, IsEnrolledLater: true, Purpose: validation, IsValidatedElsewhere: true, TestedRows: 0,
          expect: fail }
      - { IsInRound: false, IsEnrolledLater: true, Purpose: verification, TestedRows: 0, expect: not-applicable }
      - { IsInRound: false, IsEnrolledLater: false, Purpose: verification, IsValidatedElsewhere: true, TestedRows: 0,
          expect: fail }
      - { IsInRound: false, IsEnrolledLater: false, Purpose: validation, IsValidatedElsewhere: false, TestedRows: 0,
          expect: fail }
      - { IsInRound: false, IsEnrolledLater: false, Purpose: validation, IsValidatedElsewhere: true, TestedRows: 0,
          expect: not-applicable }

  - id: gs.r-squared
    title: R² is above zero
    clause: "6.1.3"
    kind: shall
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#the-three-tests
    require: RSquared > 0
    met: 'R²{UsesFoldMeans ? ", averaged over the folds," : ""} is {RSquared}.'
    unmet: 'R²{UsesFoldMeans ? ", averaged over the folds," : ""} is {RSquared}: the model does no better than the mean of the observations.'
    also: *sampled
    remedy: Improve the model and validate it again, or quantify this unit by measurement.
    examples:
      - { RSquared: 0.001, expect: pass }
      - { RSquared: 0, expect: fail }
      - { RSquared: NaN, expect: missing }
      - { RSquared: 0.5, TestedRows: 1, expect: pass }
      - { RSquared: ~, TestedRows: 0, expect: fail }

  - id: gs.outliers
    title: No stray stock carries the model through its tests
    clause: 6.1.3, 6.3.3
    kind: flag
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#the-three-tests
    ours: a chance below 1 in 500
    constants: { OutlierChance: 0.002 }
    each: OutlyingSamples
    none: No stock lies far from the unit's others.
    require: (Abs(BiasOfRest) <= MarginOfRest || Abs(Bias) > MarginOfError) && (RSquaredOfRest > 0 || RSquared <= 0)
    detail: "{Id} holds {Observed} t C/ha"
    met: "{Total|stock lies|stocks lie} far from the unit's others, and no test is passed through that."
    unmet: >-
      {Count|stock lies|stocks lie} far from the unit's others: {Details}. Without that the margin of error is {MarginOfRest} t C/ha
      and not {MarginOfError}, the bias {BiasOfRest} and R² {RSquaredOfRest}, so the model would fail.
    evidence: the laboratory's certificate for these samples, and that their soil belongs in the unit
    remedy: Check the listed values, and give soil of another kind a unit of its own.
    examples:
      - { Bias: 3, MarginOfError: 6, BiasOfRest: 2, MarginOfRest: 2, RSquared: 0.9, RSquaredOfRest: 0.1, expect: pass }
      - { Bias: 3, MarginOfError: 6, BiasOfRest: 3, MarginOfRest: 2, RSquared: 0.9, RSquaredOfRest: 0.1, expect: review }
      - { Bias: 1, MarginOfError: 6, BiasOfRest: 1, MarginOfRest: 2, RSquared: 0.9, RSquaredOfRest: 0, expect: review }
      - { Bias: 7, MarginOfError: 6, BiasOfRest: 7, MarginOfRest: 2, RSquared: 0, RSquaredOfRest: 0, expect: pass }

  - id: gs.coverage
    title: The 90% intervals hold enough of the observations
    clause: 6.2.1, Equations 23–25
    kind: unless
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#coverage
    ours: the 0.05 level
    require: CoveragePValue >= 0.05
    met: The intervals hold {CoveragePercent:0.#}% of {N|observation|observations}, which is not significantly below 90% (p = {CoveragePValue}).
    unmet: The intervals hold {CoveragePercent:0.#}% of {N|observation|observations}, which is significantly below 90% (p = {CoveragePValue}).
    also:
      - each: TestedSamples
        require: Given(Lower, Upper)
    evidence: another test that shows the intervals to be reliable
    remedy: Widen the intervals by a sound method, and validate them again.
    examples:
      - { CoveragePValue: 0.05, expect: pass }
      - { CoveragePValue: 0.049, expect: fail }
      - { CoveragePValue: 0.049, evidence: true, expect: review }
      - { CoveragePValue: 0.5, Lower: ~, Upper: 60, expect: missing }
      - { CoveragePValue: 0.5, Lower: 40, Upper: 60, expect: pass }

  - id: gs.heteroscedasticity
    title: The errors' spread does not depend on the prediction
    clause: "6.1.3"
    kind: explain
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#patterns-in-the-residuals
    ours: the test, and a level of 0.005 that all units and rounds share
    require: HeteroscedasticityPValue >= FalseAlarmShare / ResidualTests
    met: There is no sign that it does (p = {HeteroscedasticityPValue}).
    unmet: The spread of the errors changes with the prediction (p = {HeteroscedasticityPValue}).
    evidence: how the uneven spread is dealt with, so that the change is estimated conservatively
    examples:
      - { HeteroscedasticityPValue: 0.00125, ResidualTests: 4, expect: pass }
      - { HeteroscedasticityPValue: 0.0012, ResidualTests: 4, expect: missing }
      - { HeteroscedasticityPValue: 0.0012, ResidualTests: 4, evidence: true, expect: review }

  - id: gs.residual-trend
    title: The errors do not depend on the prediction
    clause: "6.1.3"
    kind: explain
    for: UnitInRound
    interpretation: docs/standards/gold-standard.md#patterns-in-the-residuals
    ours: the test, and a level of 0.005 that all units and rounds share
    require: TrendPValue >= FalseAlarmShare / ResidualTests
    met: There is no sign that they do (p = {TrendPValue}).
    unmet: The errors rise or fall with the prediction (p = {TrendPValue}).
    evidence: why the residuals depart from the 1:1 line
    examples:
      - { TrendPValue: 0.00125, ResidualTests: 4, expect: pass }
      - { TrendPValue: 0.0012, ResidualTests: 4, expect: missing }

  - id: gs.tables
    title: The report has the validation tables
    clause: "6.1.3"
    kind: shall
    for: UnitInRound
    require: >-
      Supplies(Reported, "n", "meanPredicted", "meanObserved", "standardError", "marginOfError", "standardDeviation")
      && (Supplies(Reported, "bias") || (UsesFoldMeans && Has(Reported, "foldMeanBias")))
      && (Supplies(Reported, "rmse") || (UsesFoldMeans && Has(Reported, "foldMeanRmse")))
      && (Supplies(Reported, "rSquared") || (UsesFoldMeans && Has(Reported, "foldMeanRSquared")))
    met: All nine figures are reported.
    remedy: Copy the figures of your validation report into "reported", under this subject.
    examples:
      - { Reported: [n, meanPredicted, meanObserved, standardError, marginOfError, standardDeviation, bias, foldMeanRmse, rSquared], UsesFoldMeans: true, expect: pass }
      - { Reported: [n, meanPredicted, meanObserved, standardError, marginOfError, standardDeviation, bias, foldMeanRmse, rSquared], UsesFoldMeans: false, expect: missing }
      - { Reported: [n, meanPredicted, meanObserved, standardError, marginOfError, standardDeviation, bias, rmse], expect: missing }
      - { Reported: [n, meanPredicted, meanObserved, standardError, marginOfError, standardDeviation, foldMeanBias,
          rmse, foldMeanRSquared], UsesFoldMeans: true, expect: pass }
      - { Reported: [n, meanPredicted, meanObserved, standardError, marginOfError, standardDeviation, foldMeanBias,
          rmse, foldMeanRSquared], UsesFoldMeans: false, expect: missing }
      - { Reported: [n, meanPredicted, meanObserved, standardError, marginOfError, standardDeviation],
          UsesFoldMeans: true, expect: missing }
