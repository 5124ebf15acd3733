when:
  - { test: "IfAbsent(RowCount, 1) > 0", otherwise: The combination has no rows of its own; see sc.validated. }
  - { test: Route == "report", otherwise: "On the journal route, the paper's review stands in for this test." }

rules:
  - id: sc.pmu
    title: The pooled measurement uncertainty comes from measured errors
    clause: "5.2.4"
    kind: explain
    for: Combination
    interpretation: docs/standards/socialcarbon.md#pooled-measurement-uncertainty
    require: OneOf(PmuMethod, "own", "technique") && Given(Pmu)
    met: The PMU is {Pmu}, pooled by Equation 2 (method '{PmuMethod}').
    unmet: The PMU of {Pmu} is not pooled from measured errors (method '{PmuMethod}').
    evidence: where the replacement values come from, and why they suit the project
    examples:
      - { PmuMethod: technique, Pmu: 3.9, expect: pass }
      - { PmuMethod: default, Pmu: 3.9, expect: missing }
      - { PmuMethod: depth, Pmu: 3.9, evidence: true, expect: review }

  - id: sc.bias
    title: The mean of the studies' biases is within the PMU
    clause: "5.2.4"
    kind: unless
    for: Combination
    interpretation: docs/standards/socialcarbon.md#bias
    require: Abs(MeanStudyBias) <= Pmu
    met: The mean bias of {Studies|study|studies} is {MeanStudyBias}, within the PMU of {Pmu}.
    unmet: The mean of the studies' biases is {MeanStudyBias}, which is beyond the PMU of {Pmu}.
    also:
      - each: Rows
        require: Given(Observed, Predicted)
    evidence: a petition that shows the model to perform reasonably all the same
    remedy: Recalibrate the model, and validate it again.
    examples:
      - { MeanStudyBias: -2, Pmu: 2, expect: pass }
      - { MeanStudyBias: -2.01, Pmu: 2, expect: fail }
      - { MeanStudyBias: 0, Pmu: ~, expect: missing }
      - { RowCount: 1, Route: report, MeanStudyBias: 0, Pmu: 2, Observed: 1, Predicted: 1, expect: pass }
      - { MeanStudyBias: 0, Pmu: 2, Observed: 1, Predicted: ~, expect: missing }
      - { RowCount: 0, MeanStudyBias: ~, expect: not-applicable }
      - { Route: journal, MeanStudyBias: 3, Pmu: 2, expect: not-applicable }

  - id: sc.coverage
    title: The 90% intervals hold at least 90% of the observations
    clause: "5.2.5"
    kind: unless
    for: Combination
    interpretation: docs/standards/socialcarbon.md#coverage
    require: CoveragePercent >= 90
    met: The intervals hold {CoveragePercent:0.#}% of the observations.
    unmet: The intervals hold only {CoveragePercent:0.#}% of the observations.
    evidence: a petition that shows the intervals to be set well, given so few data
    remedy: Widen the intervals by a sound method.
    examples:
      - { CoveragePercent: 90, expect: pass }
      - { CoveragePercent: 89.9, expect: fail }

  - id: sc.parameter-set-fit
    title: Each parameter set passes by itself
    clause: 4(4)
    kind: unless
    for: Combination
    when: ParameterSetCount > 1
    otherwise: Its rows use one parameter set.
    each: UsedSets
    require: Abs(SetBias) <= Pmu && SetCoveragePercent >= 90
    highest: Abs(SetBias)
    detail: "'{Id}' has a bias of {SetBias} and a coverage of {SetCoveragePercent:0.#}%"
    met: Each of {Total} sets has a bias within the PMU of {Pmu}, and enough coverage.
    unmet: "Against a PMU of {Pmu}: {Details}."
    also:
      # A row with no set would drop out of every set's test.
      - each: Rows
        require: Given(RowParameterSet)
    evidence: a petition that shows these sets to perform reasonably all the same
    remedy: Recalibrate the listed sets.
    examples:
      - { SetBias: 2, Pmu: 2, SetCoveragePercent: 90, expect: pass }
      - { SetBias: 2.01, Pmu: 2, SetCoveragePercent: 90, expect: fail }
      - { SetBias: 0, Pmu: 2, SetCoveragePercent: 89, expect: fail }
      - { RowParameterSet: ~, expect: missing }
      - { ParameterSetCount: 2, SetBias: 0, Pmu: 2, SetCoveragePercent: 90, RowParameterSet: a, expect: pass }
      - { ParameterSetCount: 1, RowParameterSet: ~, expect: not-applicable }

  - id: sc.statistics
    title: The report gives the combination's statistics
    clause: Boxes 4, 5
    kind: shall
    for: Combination
    require: Supplies(Reported, "studyBiases", "meanStudyBias", "pmu", "coveragePercent", "mse")
    met: All five are reported.
    remedy: Copy the figures of your validation report into "reported", under this subject.
    examples:
      - { Reported: [studyBiases, meanStudyBias, pmu, coveragePercent, mse], expect: pass }
      - { Reported: [meanStudyBias, pmu, coveragePercent, mse], expect: missing }
