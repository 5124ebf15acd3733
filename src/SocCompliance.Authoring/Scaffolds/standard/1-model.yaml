- id: NEW-ID.rmse
  title: The model reaches its target in each stratum
  clause: "1.1"
  kind: shall
  for: Stratum
  constants: { MostRmse: 8 }
  require: Rmse <= TargetRmse && Rmse <= MostRmse
  met: The RMSE is {Rmse} t C/ha.
  unmet: The RMSE is {Rmse} t C/ha. The target is {TargetRmse}, and the limit {MostRmse}.
  remedy: Improve the model for this stratum, and test it on new samples.
  examples:
    - { Rmse: 5, TargetRmse: 5, expect: pass }
    - { Rmse: 5.1, TargetRmse: 5, expect: fail }
    - { Rmse: 8.1, TargetRmse: 9, expect: fail }
    - { Rmse: 5, TargetRmse: ~, expect: missing }

- id: NEW-ID.bias
  title: The model is unbiased in each stratum
  clause: "1.2"
  kind: shall
  for: Stratum
  require: Abs(Bias) <= MarginOfError
  met: The bias is {Bias} t C/ha.
  unmet: The bias is {Bias} t C/ha, beyond the margin of error of {MarginOfError}.
  remedy: Correct the model's bias, and test it on new samples.
  examples:
    - { Bias: 2, MarginOfError: 2, expect: pass }
    - { Bias: -2.1, MarginOfError: 2, expect: fail }

- id: NEW-ID.coverage
  title: The 95% intervals hold their share of the observations in each stratum
  clause: "1.3"
  kind: shall
  for: Stratum
  require: CoveragePValue >= 0.05
  met: The intervals hold {CoveragePercent}% of the observations.
  unmet: The intervals hold {CoveragePercent}% of the observations, which true 95% intervals rarely do.
  remedy: Recalibrate the intervals, and test them on new samples.
  examples:
    - { CoveragePValue: 0.05, expect: pass }
    - { CoveragePValue: 0.049, expect: fail }

- id: NEW-ID.depth
  title: Most samples of each stratum reach the project's depth
  clause: "1.4"
  kind: should
  for: Stratum
  require: FullDepthPercent >= 90
  met: "{FullDepthPercent}% of {RowCount|sample|samples} reach it."
  unmet: Only {FullDepthPercent}% of {RowCount|sample|samples} reach it.
  remedy: Sample to the project's depth.
  examples:
    - { FullDepthPercent: 90, expect: pass }
    - { FullDepthPercent: 89, expect: warning }
