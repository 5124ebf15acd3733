- id: data.claim-supported
  title: The cores support the claim
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#the-claim-beside-the-cores
  ours: a chance below 1 in 100, and more than 5% of the claim
  # The test that matters most takes the largest part of the budget for false alarms.
  constants: { LeastChance: 0.01 }
  # To claim nothing is always allowed.
  if: IfAbsent(ClaimedChange, 0) != 0
  require: ChanceOfClaim >= LeastChance || ClaimedChange - MeasuredChange <= MaterialShare * Abs(ClaimedChange)
  met: >-
    A change of {ClaimedChange:0.##} t C/ha is claimed, and the cores give {MeasuredChange:0.##} ± {MeasuredHalfWidth:0.##}.
  unmet: >-
    A change of {ClaimedChange:0.##} t C/ha is claimed, and the cores give {MeasuredChange:0.##} ± {MeasuredHalfWidth:0.##}
    from round {FromRound} to round {ToRound}. The difference is worth {(ClaimedChange - MeasuredChange) * TonnesPerUnit:0} t CO₂e.
  also:
    - if: IfAbsent(AskedChange, 0) > 0
      require: ChanceOfTonnes >= LeastChance || AskedChange - NetChange <= MaterialShare * AskedChange
      unmet: >-
        {ClaimedTCO2e:0} t CO₂e are asked for, and the cores give {NetChange * TonnesPerUnit:0} before any
        deduction{Stated(ControlChange) ? ", once the control sites' own change is taken off" : ""}.
    # Cores at new sites widen the interval, which must not hide what the revisited ones show.
    - if: IfAbsent(ClaimedChange, 0) != 0 && Stated(ChanceAtRevisits)
      require: ChanceAtRevisits >= FalseAlarmShare || ClaimedChange - RevisitedChange <= MaterialShare * Abs(ClaimedChange)
      unmet: >-
        The {RevisitedSites} sites that both rounds core change by {RevisitedChange:0.##} t C/ha, which is
        {(ClaimedChange - RevisitedChange) * TonnesPerUnit:0} t CO₂e less than the claimed {ClaimedChange:0.##}.
  evidence: why the claim is above what the cores show
  remedy: Lower the claim to what the cores support, or take more cores.
  examples:
    - { ClaimedChange: 4, MeasuredChange: 1, ChanceOfClaim: 0.01, expect: pass }
    - { ClaimedChange: 4, MeasuredChange: 3.79, ChanceOfClaim: 0.009, expect: review }
    - { ClaimedChange: 4, MeasuredChange: 3.81, ChanceOfClaim: 0, expect: pass }
    - { ClaimedChange: -1, MeasuredChange: -8, ChanceOfClaim: 0, expect: review }
    - { ClaimedChange: 0, MeasuredChange: -8, ChanceOfClaim: 0, expect: not-applicable }
    - { AskedChange: 4, NetChange: 0, ChanceOfTonnes: 0.009, expect: review }
    - { AskedChange: 4, NetChange: 0, ChanceOfTonnes: 0.01, expect: pass }
    - { AskedChange: 4, NetChange: 3.81, ChanceOfTonnes: 0, expect: pass }
    - { AskedChange: 0, NetChange: -8, ChanceOfTonnes: 0, expect: not-applicable }
    - { ClaimedChange: 4, ChanceOfClaim: 0.5, RevisitedChange: 1, ChanceAtRevisits: 0.0019, expect: review }
    - { ClaimedChange: 4, ChanceOfClaim: 0.5, RevisitedChange: 1, ChanceAtRevisits: 0.002, expect: pass }
    - { ClaimedChange: 4, ChanceOfClaim: 0.5, RevisitedChange: 3.81, ChanceAtRevisits: 0, expect: pass }
    - { ClaimedChange: 4, ChanceOfClaim: 0.5, RevisitedChange: ~, ChanceAtRevisits: ~, expect: pass }
    - { ClaimedChange: 0, RevisitedChange: -8, ChanceAtRevisits: 0, expect: not-applicable }

- id: data.claim-tested
  title: A claimed gain can be tested
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#the-claim-beside-the-cores
  when: ClaimsGain
  otherwise: No gain is claimed.
  require: Stated(MeasuredHalfWidth)
  met: The cores of rounds {FromRound} and {ToRound} test the claim.
  unmet: A gain is claimed, and there are not enough cores from both ends of its period to test it.
  also:
    - if: IfAbsent(ClaimedTCO2e, 0) > 0
      require: Stated(RecomputedTCO2e)
      unmet: "{ClaimedTCO2e:0} t CO₂e are asked for, and the bundle lacks the data to recompute them."
  evidence: what else shows that the soil gained this much
  remedy: Supply the cores of both rounds, and the data from which the tonnes were worked out.
  examples:
    - { ClaimsGain: true, MeasuredHalfWidth: 1, expect: pass }
    - { ClaimsGain: true, MeasuredHalfWidth: ~, expect: review }
    - { ClaimsGain: false, MeasuredHalfWidth: ~, expect: not-applicable }
    - { ClaimedTCO2e: 300, RecomputedTCO2e: 310, expect: pass }
    - { ClaimedTCO2e: 300, RecomputedTCO2e: ~, expect: review }
    - { ClaimedTCO2e: ~, MeasuredHalfWidth: 1, RecomputedTCO2e: ~, expect: pass }

- id: data.claim-precision
  title: The stated interval is as wide as the data allow
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#what-is-tested
  ours: the least of 80%
  require: ClaimedHalfWidth >= 0.8 * LeastHalfWidth
  met: The change is stated to within {ClaimedHalfWidth:0.##} t C/ha, and the data allow {LeastHalfWidth:0.##}.
  unmet: >-
    The change is stated to within {ClaimedHalfWidth:0.##} t C/ha. Neither the cores nor the model's errors allow less than
    {LeastHalfWidth:0.##}, so {(LeastHalfWidth - ClaimedHalfWidth) * TonnesPerUnit:0} t CO₂e of uncertainty are left out.
  evidence: how the half-width follows from the data
  remedy: Work the half-width out from the model's errors in both rounds.
  examples:
    - { ClaimedHalfWidth: 0.8, LeastHalfWidth: 1, expect: pass }
    - { ClaimedHalfWidth: 0.79, LeastHalfWidth: 1, expect: review }
    - { ClaimedHalfWidth: ~, LeastHalfWidth: 1, expect: not-applicable }

- id: data.claim-bias
  title: The model's bias is the same in both rounds
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#what-is-tested
  ours: a chance below 1 in 200, and more than 5% of the claim
  constants: { LeastChance: 0.005 }
  when: &gain ClaimsGain
  otherwise: &none No gain is claimed.
  # A claim that is already corrected for the bias lies no higher than the cores.
  require: ChanceOfBiasShift >= LeastChance || Min(BiasShift, Gain - MeasuredChange) <= MaterialShare * Gain
  met: The model's bias moves by {BiasShift:0.##} t C/ha between the rounds.
  unmet: >-
    The model's bias rises by {BiasShift:0.##} t C/ha from round {FromRound} to round {ToRound}. That shows as
    {BiasShift * TonnesPerUnit:0} t CO₂e of gain that the soil did not make, in a claim of {Gain:0.##} t C/ha.
  evidence: that the claim is corrected for the bias
  remedy: Take the rise of the bias off the change.
  examples:
    - { Gain: 4, MeasuredChange: 1, BiasShift: 3, ChanceOfBiasShift: 0.005, expect: pass }
    - { ClaimsGain: true, Gain: 4, MeasuredChange: 1, BiasShift: 3, ChanceOfBiasShift: 0.0049, expect: review }
    - { Gain: 4, MeasuredChange: 4, BiasShift: 3, ChanceOfBiasShift: 0, expect: pass }
    - { Gain: 4, MeasuredChange: 1, BiasShift: 0.19, ChanceOfBiasShift: 0, expect: pass }
    - { ClaimsGain: false, Gain: -1, MeasuredChange: -4, BiasShift: 3, ChanceOfBiasShift: 0, expect: not-applicable }

- id: data.claim-rate
  title: The claimed gain is one that soil makes in the time
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#what-is-tested
  ours: the most of 2 t C/ha a year
  constants: { MostPerYear: 2 }
  when:
    - { test: *gain, otherwise: *none }
    - { test: Years > 0, otherwise: The later cores are not the younger ones; see data.round-order. }
  require: Gain <= MostPerYear * Max(Years, 1)
  met: "{Gain:0.##} t C/ha are claimed for {12 * Years:0} months."
  unmet: >-
    {Gain:0.##} t C/ha are claimed for {12 * Years:0} months, which is {Gain / Max(Years, 1):0.#} a year. Better farming seldom adds more
    than 1. What lies above {MostPerYear} a year is worth {(Gain - MostPerYear * Max(Years, 1)) * TonnesPerUnit:0} t CO₂e.
  evidence: where so much carbon came from, and that none of it was carted in
  remedy: Check the later round's values and their units.
  examples:
    - { Gain: 8, Years: 4, expect: pass }
    - { ClaimsGain: true, Gain: 8.1, Years: 4, expect: review }
    - { Gain: 2, Years: 0.9, expect: pass }
    - { ClaimsGain: false, Gain: 0, Years: 4, expect: not-applicable }
    - { Gain: 4, Years: -4, expect: not-applicable }

- id: data.claim-start
  title: The claim starts with the project
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#what-is-tested
  ours: the most of a year
  when: *gain
  otherwise: *none
  require: AddYears(FromDay, 1) >= ProjectStart
  met: The claim starts at round {FromRound}, on {FromDay}.
  unmet: >-
    The claim starts at round {FromRound}, on {FromDay}, and the project only on {ProjectStart}. At an even rate,
    {Gain * TonnesPerUnit * Min(1, Days(FromDay, ProjectStart) / 365.25 / Years):0} t CO₂e of the gain came before the project.
  evidence: that the soil did not change before the project started
  remedy: Measure the change from a round at the project's start.
  examples:
    - { FromDay: 2019-05-01, ProjectStart: 2020-05-01, expect: pass }
    - { ClaimsGain: true, FromDay: 2019-04-30, ProjectStart: 2020-05-01, expect: review }
    - { ClaimsGain: false, FromDay: 2015-04-30, ProjectStart: 2020-05-01, expect: not-applicable }

- id: data.claim-first-round
  title: The project has a round from its start
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#what-is-tested
  ours: the most of a year
  when: *gain
  otherwise: *none
  require: FirstRoundDay <= AddYears(ProjectStart, 1)
  met: The first round is from {FirstRoundDay}.
  unmet: >-
    The project starts on {ProjectStart}, and its first round is only from {FirstRoundDay}. A loss in between, or an earlier round
    with a higher stock, would not show.
  evidence: that no earlier round was sampled or mapped
  remedy: Add every round since the project's start.
  examples:
    - { FirstRoundDay: 2021-05-01, ProjectStart: 2020-05-01, expect: pass }
    - { ClaimsGain: true, FirstRoundDay: 2021-05-02, ProjectStart: 2020-05-01, expect: review }
    - { ClaimsGain: false, FirstRoundDay: 2023-05-02, ProjectStart: 2020-05-01, expect: not-applicable }

- id: data.claim-whole-life
  title: The claimed gain is there over the project's whole life
  clause: data integrity
  kind: flag
  for: Claim
  interpretation: docs/claims.md#what-is-tested
  ours: &chance a chance below 1 in 500, and more than 5% of the claim
  when:
    - { test: *gain, otherwise: *none }
    - { test: Stated(LifeChange), otherwise: The cores cover no more of the project's life than the claim does. }
  require: ChanceOverLife >= FalseAlarmShare || ClaimedChange - LifeChange <= MaterialShare * ClaimedChange
  met: From round {StartRound} to round {LatestRound} the cores change by {LifeChange:0.##} t C/ha.
  unmet: >-
    {ClaimedChange:0.##} t C/ha are claimed from round {FromRound} to round {ToRound}. From round {StartRound}, at the project's
    start, to round {LatestRound} the cores change by {LifeChange:0.##} t C/ha, or {LifeChange * TonnesPerUnit:0} t CO₂e. The
    rest of the claim makes up for a loss, or lies outside the project's life.
  evidence: how the loss in the other years is accounted for
  remedy: Claim the change since the project's start, less what has been issued.
  examples:
    - { ClaimedChange: 2, LifeChange: -2, ChanceOverLife: 0.002, expect: pass }
    - { ClaimsGain: true, ClaimedChange: 2, LifeChange: -2, ChanceOverLife: 0.0019, expect: review }
    - { ClaimedChange: 2, LifeChange: 1.91, ChanceOverLife: 0, expect: pass }
    - { ClaimedChange: 2, LifeChange: ~, ChanceOverLife: 1, expect: not-applicable }
    - { ClaimsGain: false, ClaimedChange: 0, LifeChange: -2, ChanceOverLife: 0, expect: not-applicable }
