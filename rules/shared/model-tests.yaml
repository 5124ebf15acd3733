- id: intervals.width
  title: The prediction intervals are narrow enough to miss
  kind: flag
  interpretation: docs/claims.md#what-is-tested
  ours: twice the needed width, at a chance below 1 in 500
  when: Stated(IntervalWidth)
  otherwise: There are no prediction intervals.
  require: IntervalWidth <= 2 * NeededWidth || ChanceOfWidth >= 0.002
  met: The intervals are {IntervalWidth} wide on average, and the errors call for {NeededWidth}.
  unmet: >-
    The intervals are {IntervalWidth} wide on average, and the errors call for {NeededWidth}. Any model would pass the test of
    coverage with them, and they are not the uncertainty that the claim allows for.
  evidence: that the deduction rests on intervals as wide as these
  remedy: Give the model's own intervals.
  examples:
    - { IntervalWidth: 26, NeededWidth: 13, ChanceOfWidth: 0, expect: pass }
    - { IntervalWidth: 26.1, NeededWidth: 13, ChanceOfWidth: 0.0019, expect: review }
    - { IntervalWidth: 30, NeededWidth: 13, ChanceOfWidth: 0.002, expect: pass }
    - { IntervalWidth: ~, NeededWidth: ~, ChanceOfWidth: 1, expect: not-applicable }

- id: training.fit
  title: The rows that train the model fit it no worse than those that test it
  kind: flag
  interpretation: docs/claims.md#what-is-tested
  ours: one and a half times the RMSE, at a chance below 1 in 500
  when: PredictedTrainingRows > 0
  otherwise: No training row has a prediction.
  require: TrainingRmse <= 1.5 * TestedRmse || ChanceOfWorseFit >= 0.002
  met: The RMSE is {TrainingRmse} on the training rows, and {TestedRmse} on the tested ones.
  unmet: >-
    {PredictedTrainingRows|row|rows} labelled calibration or tuning have an RMSE of {TrainingRmse}, and the tested ones
    {TestedRmse}. A model fits its training data best, so these may be tests that went badly and were relabelled.
  evidence: how the rows were split, and that it was settled before the model was tested
  remedy: Test the model on these rows too.
  examples:
    - { TrainingRmse: 6, TestedRmse: 4, ChanceOfWorseFit: 0, expect: pass }
    - { PredictedTrainingRows: 8, TrainingRmse: 6.1, TestedRmse: 4, ChanceOfWorseFit: 0.0019, expect: review }
    - { TrainingRmse: 9, TestedRmse: 4, ChanceOfWorseFit: 0.002, expect: pass }
    - { PredictedTrainingRows: 0, TrainingRmse: ~, ChanceOfWorseFit: 1, expect: not-applicable }
