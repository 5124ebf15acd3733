- id: intervals.width
  title: The prediction intervals are narrow enough to miss
  kind: flag
  interpretation: docs/claims.md#what-is-tested
  ours: twice the needed width, at a chance below 1 in 500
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
