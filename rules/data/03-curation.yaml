- id: data.planned
  title: The round has the samples that were planned
  clause: data integrity
  kind: explain
  for: Round
  when: Stated(Planned)
  otherwise: The round states no planned number of samples.
  require: SampleCount >= Planned
  met: The round has {SampleCount|sample|samples}, and {Planned} were planned.
  unmet: The round has {SampleCount|sample|samples}, and {Planned} were planned. Leaving out those that fit badly would flatter the model.
  evidence: what became of the other samples
  remedy: Add the absent samples.
  examples:
    - { SampleCount: 200, Planned: 200, expect: pass }
    - { SampleCount: 199, Planned: 200, expect: missing }
    - { SampleCount: 199, Planned: 200, evidence: true, expect: review }
    - { SampleCount: 199, Planned: ~, expect: not-applicable }

- id: data.clones
  title: No two samples share a place
  clause: data integrity
  kind: explain
  for: Round
  constants: { SamePointM: 0.1, MostSharedPercent: 50 }
  ours: the threshold of 0.1 m, and of 50% for blocks
  each: PlacedSamples
  # Blocks that touch are 0 m apart, so they are tested by their overlap.
  where: "!IsBlock && Stated(NearestSampleM)"
  none: The round has no two samples of one depth with coordinates.
  require: NearestSampleM > SamePointM
  lowest: NearestSampleM
  detail: "{NearestSampleM} m from {NearestSample}"
  met: The closest two samples of one depth are {Worst} m apart.
  unmet: "{Count} samples are within {SamePointM} m of another of the same depth under a different id. Copies would inflate n."
  also:
    - each: Blocks
      none: No sample is a block.
      require: SharedPercent <= MostSharedPercent
      highest: SharedPercent
      detail: overlaps {SharedWith} by {SharedPercent:0.##}% of the smaller
      met: The largest overlap of {Total|block|blocks} with a sample of the same depth is {Worst:0.##}% of the smaller.
      unmet: >-
        {Count|block overlaps|blocks overlap} a sample of the same depth under a different id, by more than
        {MostSharedPercent}% of the smaller. Copies would inflate n.
  evidence: why these samples share a place
  remedy: Remove the copies, or give the layers of one core one id.
  examples:
    - { NearestSampleM: 0.101, expect: pass }
    - { NearestSampleM: 0.1, expect: missing }
    - { IsBlock: true, NearestSampleM: 0, SharedPercent: 50, expect: pass }
    - { IsBlock: true, NearestSampleM: 0, SharedPercent: 50.01, expect: missing }
    - { IsBlock: false, NearestSampleM: 0, expect: missing }
    - { IsBlock: false, NearestSampleM: ~, expect: not-applicable }

- id: data.copied-rows
  title: No core is entered twice under different ids
  clause: data integrity
  kind: flag
  for: Round
  interpretation: docs/claims.md#what-is-tested
  ours: a chance below 1 in 500
  constants: { NearM: 10 }
  each: NearTwins
  none: No sample has the laboratory values of a neighbour.
  require: ChanceOfNearTwins >= FalseAlarmShare / RoundCount
  detail: has the values of {Twin}
  met: "{Total} samples have the laboratory values of a neighbour, as chance allows."
  unmet: >-
    {Count} samples have the very laboratory values of another within {NearM} m, such as {Id} and {Twin}. Copies make a model
    look better tested than it is.
  also:
    - each: PredictedTwins
      none: No validation sample has the stock and the prediction of another.
      require: ChanceOfPredictedTwins >= FalseAlarmShare / RoundCount
      detail: has the stock and the prediction of {Twin}
      unmet: "{Count|validation sample repeats|validation samples repeat} the stock and the prediction of another, such as {Id} and {Twin}."
  evidence: the laboratory's certificates for these samples
  remedy: Enter each core once.
  examples:
    - { ChanceOfNearTwins: 0.001, ChanceOfPredictedTwins: 1, RoundCount: 2, expect: pass }
    - { ChanceOfNearTwins: 0.0009, RoundCount: 2, expect: review }
    - { ChanceOfPredictedTwins: 0.0009, RoundCount: 2, ChanceOfNearTwins: 1, expect: review }
    - { ChanceOfPredictedTwins: 0.001, RoundCount: 2, ChanceOfNearTwins: 1, expect: pass }

- id: data.tested-on-training
  title: The model is not tested on the soil that trained it
  clause: data integrity
  kind: flag
  for: Round
  interpretation: docs/claims.md#what-is-tested
  ours: 2 m and 90 days
  when: HasPredictions
  otherwise: The round has no predictions.
  each: BesideTraining
  none: No validation sample lies beside a training sample.
  require: TrainingM > 2 || IfAbsent(DaysApart, 0) > 90
  lowest: TrainingM
  detail: lies {TrainingM:0.#} m from the training sample {TrainingSample}
  met: The training samples that lie near validation samples are apart from them in place or time.
  unmet: >-
    {Count|validation sample has|validation samples have} a training sample at the same spot and of the same season, such as
    {TrainingSample}, {TrainingM:0.#} m from {Id}. The test then says little about soil that the model has not seen.
  evidence: that these samples played no part in training the tested model
  remedy: Take the training samples at these spots out, and calibrate again.
  examples:
    - { HasPredictions: true, TrainingM: 2, DaysApart: 90, expect: review }
    - { TrainingM: 2.1, DaysApart: 0, expect: pass }
    - { TrainingM: 0, DaysApart: 91, expect: pass }
    - { HasPredictions: false, TrainingM: 0, DaysApart: 0, expect: not-applicable }

- id: data.too-good
  title: The predictions are not too good to be true
  clause: data integrity
  kind: explain
  for: Round
  when: HasPredictions
  otherwise: The round has no predictions.
  require: CopiedPercent <= 10
  met: "{CopiedPercent:0.#}% of the predictions equal their observation."
  unmet: "{CopiedPercent:0.#}% of the predictions equal their observation exactly, as if the model had seen them."
  also:
    - if: Stated(HighestRSquared)
      require: HighestRSquared <= 0.99
      met: R² is {HighestRSquared}.
      unmet: R² is {HighestRSquared}, which no model reaches on soil that it has not seen.
  evidence: how the predictions were kept independent of the observations
  remedy: Predict each validation sample with a model that was fitted without it.
  examples:
    - { CopiedPercent: 10, HighestRSquared: 0.99, expect: pass }
    - { CopiedPercent: 10.1, expect: missing }
    - { HighestRSquared: 0.991, expect: missing }
    - { HasPredictions: true, CopiedPercent: 10, HighestRSquared: ~, expect: pass }
    - { HasPredictions: false, CopiedPercent: 100, expect: not-applicable }

- id: data.influential-row
  title: The model's skill does not rest on one sample
  clause: data integrity
  kind: flag
  for: Round
  ours: >-
    The standards ask for an R² above 0, and one far value that is predicted well gives that to any model. We leave out
    each sample in turn, and ask about one that holds most of the variance and without which R² is not above 0.
  each: InfluentialSamples
  none: There are fewer than four samples with predictions.
  require: RSquaredWithout > 0 || RSquaredWith <= 0 || VariancePercent <= 50
  detail: R² is {RSquaredWith:0.##} with it and {RSquaredWithout:0.##} without
  met: No one sample decides whether R² is above 0.
  unmet: "{Id}, at {Observed} t C/ha, holds {VariancePercent:0}% of the variance. R² is {RSquaredWith:0.##} with it and {RSquaredWithout:0.##} without."
  evidence: the laboratory's certificate for this sample
  remedy: Check the sample's values. Name a code for no data under "blank" in the file's entry.
  examples:
    - { RSquaredWith: 0.9, RSquaredWithout: 0, VariancePercent: 51, expect: review }
    - { RSquaredWith: 0.9, RSquaredWithout: 0.01, VariancePercent: 99, expect: pass }
    - { RSquaredWith: 0.1, RSquaredWithout: -0.1, VariancePercent: 50, expect: pass }
    - { RSquaredWith: 0, RSquaredWithout: -0.1, VariancePercent: 99, expect: pass }

- id: data.interval-width
  like: intervals.width
  clause: data integrity
  for: Round

- id: data.training-fit
  like: training.fit
  clause: data integrity
  for: Round
