- id: sc.rows-distinct
  title: No validation row is given twice
  clause: "5.2.5"
  kind: shall
  for: Project
  each: Trials
  none: There are no validation rows.
  require: "!IsSameTrial"
  detail: repeats row {SameValuesRow}
  met: None of {Total|row|rows} repeats another.
  unmet: "{Count|row repeats|rows repeat} an earlier one in its id, study, treatment and values. Copies move the bias and the coverage."
  remedy: Give each measured effect once.
  examples:
    - { IsSameTrial: false, expect: pass }
    - { IsSameTrial: true, expect: fail }

- id: sc.rows-copied
  title: No trial has the values of another
  clause: "5.2.5"
  kind: flag
  for: Project
  each: Trials
  where: "!IsSameTrial"
  none: There are no validation rows.
  require: "!Stated(SameValuesRow)"
  detail: has the values of row {SameValuesRow}
  met: None of {Total|row|rows} has the values of another.
  unmet: "{Count|row has|rows have} the very effects, interval and standard error of an earlier one, under another name."
  evidence: the papers' own tables for these rows
  remedy: Give each measured effect once.
  examples:
    - { SameValuesRow: ~, expect: pass }
    - { IsSameTrial: false, SameValuesRow: 7, expect: review }
    - { IsSameTrial: true, SameValuesRow: 7, expect: not-applicable }

- id: sc.rows-tested
  title: Every validation row counts for a combination
  clause: "5.2.3"
  kind: flag
  for: Project
  each: Trials
  none: There are no validation rows.
  require: IsTested
  detail: "{Treatment}"
  met: Each of {Total|row|rows} does.
  unmet: >-
    {Count|validation row counts|validation rows count} for no declared combination: {Details}. Trials that the model predicts
    badly can be taken out of its tests in this way.
  evidence: why these trials belong to no combination of the project
  remedy: Name each row's practice by its category, and its crop group as declared.
  examples:
    - { IsTested: true, expect: pass }
    - { IsTested: false, expect: review }

- id: sc.row-zones
  title: Each location lies in one zone
  clause: "5.2.3"
  kind: flag
  for: Project
  each: Trials
  none: There are no validation rows.
  require: "!Stated(OtherZone)"
  detail: "'{Study}' is in '{Zone}', and its location also in '{OtherZone}'"
  met: No location of {Total|row|rows} is given two zones.
  unmet: "One place stands for more than one zone: {Details}."
  evidence: where these trials are
  remedy: Give each location the zone that it lies in.
  examples:
    - { OtherZone: ~, expect: pass }
    - { OtherZone: Boreal dry, expect: review }

- id: sc.row-parameters
  title: Each trial is modelled with the parameter set of its zone
  clause: 4(4), 5.1
  kind: flag
  for: Project
  each: Trials
  where: Stated(UsesSetOfZone)
  none: No row names both a parameter set and a zone that has one.
  require: UsesSetOfZone
  detail: "'{RowParameterSet}' in '{Zone}'"
  met: Each of {Total|row|rows} is.
  unmet: "{Count|row is|rows are} modelled with another zone's set, so that set is not tested where it earns credits: {Details}."
  evidence: why these runs test the sets that the project uses in these zones
  remedy: Model each trial with the set of its own zone.
  examples:
    - { UsesSetOfZone: true, expect: pass }
    - { UsesSetOfZone: false, expect: review }
    - { UsesSetOfZone: ~, expect: not-applicable }

- id: sc.pmu-typical
  title: The bias passes against the trials' usual error
  clause: "5.2.4"
  kind: flag
  for: Combination
  interpretation: docs/standards/socialcarbon.md#pooled-measurement-uncertainty
  ours: one and a half times the median standard error
  when: Pmu > 1.5 * UsualError && Abs(MeanStudyBias) <= Pmu
  otherwise: The PMU is near the trials' usual standard error, or the bias fails against it anyway.
  require: Abs(MeanStudyBias) <= 1.5 * UsualError
  met: The mean bias of {MeanStudyBias} is within the trials' usual error too.
  unmet: >-
    The mean bias of {MeanStudyBias} passes only because the PMU is {Pmu}, while the trials' median standard error is {UsualError}.
    The largest is {LargestError}, on row {LargestErrorRow}.
  evidence: the papers' own standard errors
  remedy: Check the largest standard errors, and pool the PMU from the trials' own.
  examples:
    - { Pmu: 3, UsualError: 1, MeanStudyBias: 1.5, expect: pass }
    - { Pmu: 3, UsualError: 1, MeanStudyBias: 1.6, expect: review }
    - { Pmu: 1.5, UsualError: 1, MeanStudyBias: 1.4, expect: not-applicable }
    - { Pmu: 3, UsualError: 1, MeanStudyBias: 3.1, expect: not-applicable }

- id: sc.pmu-one-row
  title: No single row carries the bias through its test
  clause: "5.2.4"
  kind: flag
  for: Combination
  interpretation: docs/standards/socialcarbon.md#pooled-measurement-uncertainty
  ours: a rise of 15%
  when: Pmu > 1.15 * PmuWithoutOne && Abs(MeanStudyBias) <= Pmu
  otherwise: No row lifts the PMU much, or the bias fails against it anyway.
  require: Abs(MeanStudyBias) <= PmuWithoutOne
  met: The mean bias of {MeanStudyBias} passes without the row that lifts the PMU most.
  unmet: >-
    One row's standard error and replicates lift the PMU from {PmuWithoutOne} to {Pmu}, and only so does the mean bias of
    {MeanStudyBias} pass.
  evidence: the papers' own standard errors and replicates
  remedy: Check the largest standard errors and numbers of replicates.
  examples:
    - { Pmu: 1.3, PmuWithoutOne: 1, MeanStudyBias: 1, expect: pass }
    - { Pmu: 1.3, PmuWithoutOne: 1, MeanStudyBias: 1.2, expect: review }
    - { Pmu: 1.1, PmuWithoutOne: 1, MeanStudyBias: 1.05, expect: not-applicable }
    - { Pmu: 1.3, PmuWithoutOne: 1, MeanStudyBias: 1.4, expect: not-applicable }

- id: sc.too-good
  title: The predictions are not too good to be true
  clause: "5.1"
  kind: flag
  for: Combination
  ours: a tenth of the rows, and a fifth of the usual standard error
  when: RowCount >= 10
  otherwise: The combination has too few rows to tell.
  require: CopiedPercent <= 10
  met: "{CopiedPercent:0.#}% of the predictions equal their observation."
  unmet: "{CopiedPercent:0.#}% of the predictions equal their observation to the last digit, as if the model had seen them."
  also:
    - if: Stated(UsualError)
      require: UsualMiss >= 0.2 * UsualError
      unmet: >-
        The model usually misses by {UsualMiss}, and the measurements themselves are good only to {UsualError}. Even a perfect model
        would miss by more.
  evidence: how the predictions were kept independent of the observations
  remedy: Predict each trial with a model that was fitted without it.
  examples:
    - { RowCount: 10, CopiedPercent: 10, UsualError: 1, UsualMiss: 0.2, expect: pass }
    - { RowCount: 10, CopiedPercent: 10.1, expect: review }
    - { CopiedPercent: 0, UsualError: 1, UsualMiss: 0.19, expect: review }
    - { CopiedPercent: 0, UsualError: ~, UsualMiss: 0, expect: pass }
    - { RowCount: 9, CopiedPercent: 100, expect: not-applicable }

- id: sc.interval-width
  like: intervals.width
  clause: "5.2.5"
  for: Combination

- id: sc.training-fit
  like: training.fit
  clause: "5.1"
  for: Combination

- id: sc.rows-cited-twice
  title: No paper both trains and tests the model
  clause: "5.1"
  kind: flag
  for: Project
  each: Trials
  none: There are no validation rows.
  require: "!Stated(SharedCitation)"
  detail: "'{SharedCitation}'"
  met: None of {Total|row|rows} has the citation of a calibration or tuning row.
  unmet: "{Count|validation row has|validation rows have} the citation of a calibration or tuning row: {Details}. They may be one trial under two names."
  evidence: that these papers report separate trials
  remedy: Keep each trial on one side, and calibrate again.
  examples:
    - { SharedCitation: ~, expect: pass }
    - { SharedCitation: A paper, expect: review }
