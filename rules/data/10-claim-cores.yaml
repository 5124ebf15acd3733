when: ClaimsGain
otherwise: No gain is claimed.

rules:
  - id: data.claim-soil-mass
    title: The gain is carbon, and not more soil
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: &page docs/claims.md#what-is-tested
    ours: &chance a chance below 1 in 500, and more than 5% of the claim
    require: ChanceOfMass >= FalseAlarmShare || Min(Gain, MeasuredChange) - EqualMassChange <= MaterialShare * Gain
    met: On equal soil mass the cores change by {EqualMassChange:0.##} t C/ha.
    unmet: >-
      The later cores hold {MassChange:0} t/ha more fine soil, through their density, depth or stones. On equal mass they change
      by {EqualMassChange:0.##} t C/ha, where {Gain:0.##} are claimed. The extra soil is worth
      {(MeasuredChange - EqualMassChange) * TonnesPerUnit:0} t CO₂e.
    evidence: that the claim compares equal masses of soil
    remedy: Correct the later stocks to the first round's mass of soil.
    examples:
      - { Gain: 4, MeasuredChange: 4, EqualMassChange: 0, ChanceOfMass: 0.002, expect: pass }
      - { ClaimsGain: true, Gain: 4, MeasuredChange: 4, EqualMassChange: 3.79, ChanceOfMass: 0.0019, expect: review }
      - { Gain: 4, MeasuredChange: 7, EqualMassChange: 3.81, ChanceOfMass: 0, expect: pass }
      - { ClaimsGain: false, Gain: 0, MeasuredChange: 4, EqualMassChange: -1, ChanceOfMass: 0, expect: not-applicable }

  - id: data.claim-subsoil
    title: The soil below has not lost what the top gained
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: *chance
    require: ChanceOfDeepLoss >= FalseAlarmShare || -DeepChange <= MaterialShare * Gain
    met: The layers below the project's depth change by {DeepChange:0.##} t C/ha.
    unmet: >-
      The layers below the project's depth change by {DeepChange:0.##} t C/ha, or {DeepChange * TonnesPerUnit:0} t CO₂e, and the
      claim leaves them out. With them the cores give {(MeasuredChange + DeepChange) * TonnesPerUnit:0} t CO₂e.
    evidence: that the loss below is not the project's doing
    remedy: Claim the change of the whole cores.
    examples:
      - { Gain: 4, DeepChange: -4, ChanceOfDeepLoss: 0.002, expect: pass }
      - { Gain: 4, DeepChange: -0.21, ChanceOfDeepLoss: 0.0019, expect: review }
      - { Gain: 4, DeepChange: -0.19, ChanceOfDeepLoss: 0, expect: pass }

  - id: data.claim-method
    title: Both rounds are analysed by the same method
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: the most of 5% of the cores
    require: OtherMethodPercent <= 5
    met: The method is {MethodsUsed}.
    unmet: >-
      The method changed: it is {MethodsUsed}. Methods can differ by a quarter in the carbon that they find, and the claimed
      {Gain * TonnesPerUnit:0} t CO₂e are a rise of {100 * Gain / FirstStock:0.#}%.
    evidence: a comparison of the methods on the same soil, and the correction that follows from it
    remedy: Analyse the first round's stored soil by the later method.
    examples:
      - { OtherMethodPercent: 5, expect: pass }
      - { OtherMethodPercent: 5.1, expect: review }

  - id: data.claim-laboratory
    title: Both rounds are analysed by the same laboratory
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: the most of 25% of the cores
    require: OtherLabPercent <= 25
    met: The laboratory is {LabsUsed}.
    unmet: >-
      The laboratory changed: it is {LabsUsed}. Laboratories differ by a few percent on the same soil, and the claimed
      {Gain * TonnesPerUnit:0} t CO₂e are a rise of {100 * Gain / FirstStock:0.#}%.
    evidence: a comparison of the laboratories on the same soil
    remedy: Have some of the first round's stored soil analysed by the later laboratory.
    examples:
      - { OtherLabPercent: 25, expect: pass }
      - { OtherLabPercent: 25.1, expect: review }

  - id: data.claim-outliers
    title: No stray value decides the cores' change
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: *chance
    each: OutlyingSites
    none: No site lies far from the rest.
    require: MeasuredChange - ChangeWithoutOutliers <= MaterialShare * Gain
    detail: "{Id} {Stocks} t C/ha"
    met: "{Total|site lies|sites lie} far from the rest, and the gain does not rest on that."
    unmet: >-
      {Count|site lies|sites lie} far from the rest: {Details}. Without that the cores change by {ChangeWithoutOutliers:0.##} t C/ha
      and not {MeasuredChange:0.##}, which is {(MeasuredChange - ChangeWithoutOutliers) * TonnesPerUnit:0} t CO₂e less.
    evidence: the laboratory's certificate for these samples, or a second analysis
    remedy: Check the listed values against the laboratory's own.
    examples:
      - { Gain: 4, MeasuredChange: 4, ChangeWithoutOutliers: 3.81, expect: pass }
      - { Gain: 4, MeasuredChange: 4, ChangeWithoutOutliers: 3.79, expect: review }

  - id: data.claim-scatter
    title: Revisited sites scatter as measurements do
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: the least of 2%, at a chance below 1 in 500
    # Coring and analysing one site twice gives at least this standard deviation, as a share of its stock.
    constants: { LeastScatter: 0.02 }
    require: ChanceOfScatter >= FalseAlarmShare
    met: At {RevisitedSites} revisited sites, the change scatters by {ScatterPercent:0.#}% of the stock.
    unmet: >-
      At {RevisitedSites} revisited sites, the change scatters by only {ScatterPercent:0.##}% of the stock. Coring and analysing a
      site again gives {100 * LeastScatter}% or more, so the later values may be worked out from the earlier ones. The claim is worth
      {Gain * TonnesPerUnit:0} t CO₂e.
    evidence: the later round's own sampling and analysis, such as the laboratory's certificates
    remedy: Supply the later round's own results.
    examples:
      - { ChanceOfScatter: 0.002, expect: pass }
      - { ChanceOfScatter: 0.0019, expect: review }

  - id: data.claim-strata
    title: Both rounds core every stratum
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: the most of 5% of the land
    each: Strata
    require: IsCored || UnsampledHa <= MaterialShare * ClaimAreaHa
    highest: StratumHa
    detail: "{Stratum}, of {StratumHa:0.#} ha, has {SitesBefore|site|sites} in round {FromRound} and {SitesAfter} in round {ToRound}"
    met: Both rounds core all but {UnsampledHa:0.#} of {ClaimAreaHa:0.#} ha.
    unmet: >-
      On {UnsampledHa:0.#} of {ClaimAreaHa:0.#} ha no change is measured: {Details}. That land's share of the claim is
      {Gain * TonnesPerUnit * UnsampledHa / ClaimAreaHa:0} t CO₂e.
    evidence: that this land changed as the cored land did
    remedy: Core the listed strata, or leave them out of the claim.
    examples:
      - { IsCored: true, UnsampledHa: 50, ClaimAreaHa: 100, expect: pass }
      - { IsCored: false, UnsampledHa: 5, ClaimAreaHa: 100, expect: pass }
      - { IsCored: false, UnsampledHa: 5.1, ClaimAreaHa: 100, expect: review }

  - id: data.claim-spread
    title: The cores are spread over the land
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: a chance below 1 in 500, and more than 5% of the land
    each: Gaps
    none: No stratum has a boundary and cores with coordinates.
    require: ChanceOfGap >= FalseAlarmShare || GapHa <= MaterialShare * ClaimAreaHa
    highest: GapHa
    detail: round {GapRound} has no core within {NearestCoreM:0} m of {GapCentre}, which leaves out {GapPercent:0}% of {Stratum}
    met: The largest patch without a core is {GapHa:0.#} ha, or {GapPercent:0}% of {Stratum}.
    unmet: >-
      None of round {GapRound}'s {Sites|site|sites} in {Stratum} lies in a patch of {GapHa:0.#} ha, which is {GapPercent:0}% of it.
      Random sites would not leave so much out. That land's share of the claim is {Gain * TonnesPerUnit * GapHa / ClaimAreaHa:0} t CO₂e.
    evidence: how the sites were drawn, and that all the land could have been chosen
    remedy: Core the land that is left out, or take it out of the claim.
    examples:
      - { ChanceOfGap: 0.002, GapHa: 50, ClaimAreaHa: 100, expect: pass }
      - { ChanceOfGap: 0.0019, GapHa: 5.1, ClaimAreaHa: 100, expect: review }
      - { ChanceOfGap: 0, GapHa: 5, ClaimAreaHa: 100, expect: pass }

  - id: data.claim-baseline-labels
    title: Cores on the project's land count for the project
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: more than 5% of the claim
    each: CalledBaseline
    none: No core on the project's land is labelled as the baseline's.
    require: ChangeAsLabelled - MeasuredChange <= MaterialShare * Gain
    detail: is labelled baseline, and lies in the project's parcels
    met: "{Total|site|sites} in the project's parcels {Total == 1 ? \"is\" : \"are\"} labelled baseline, and the gain does not rest on that."
    unmet: >-
      {Count|site|sites} in the project's parcels {Count == 1 ? "is" : "are"} labelled baseline. Counted for the project, the cores
      change by {MeasuredChange:0.##} t C/ha and not {ChangeAsLabelled:0.##}, which is
      {(ChangeAsLabelled - MeasuredChange) * TonnesPerUnit:0} t CO₂e less.
    evidence: that these sites were kept out of the project from its start
    remedy: Count these sites for the project, or draw their land as parcels of the baseline.
    examples:
      - { Gain: 4, MeasuredChange: 3.81, ChangeAsLabelled: 4, expect: pass }
      - { Gain: 4, MeasuredChange: 3.79, ChangeAsLabelled: 4, expect: review }

  - id: data.claim-set-aside
    title: The cores that are set aside for training are like the tested ones
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: *chance
    each: TakenAlongside
    none: No training core was taken on the same days as the tested ones.
    # There are two rounds to look at.
    require: ChanceOfSplit >= FalseAlarmShare / 2 || Abs(AboveTested) <= MaterialShare * Gain
    highest: Abs(AboveTested)
    detail: is labelled {Role}, and was taken with round {TakenWith}'s tested cores
    met: "{Total|training core was|training cores were} taken with the tested ones, and the split does not flatter the change."
    unmet: >-
      {Count|core|cores} taken on the same days as round {TakenWith}'s tested ones {Count == 1 ? "is" : "are"} labelled {Role}, and
      so in no test. On average they lie {Abs(AboveTested):0.#} t C/ha {AboveTested < 0 ? "below" : "above"} the others, which a
      random split would not give. The claim is {Gain:0.##} t C/ha.
    evidence: how the cores were split, and that it was settled before they were analysed
    remedy: Test the model on these cores too.
    examples:
      - { ChanceOfSplit: 0.001, AboveTested: -12, Gain: 4, expect: pass }
      - { ChanceOfSplit: 0.0009, AboveTested: -0.21, Gain: 4, expect: review }
      - { ChanceOfSplit: 0, AboveTested: -0.19, Gain: 4, expect: pass }

  - id: data.claim-weights
    title: The gain does not rest on strata whose areas are only declared
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: more than 20% of the claim
    require: MeasuredChange - UnweightedChange <= 0.2 * Gain
    met: With every site weighed alike, the cores change by {UnweightedChange:0.##} t C/ha.
    unmet: >-
      No parcel bears out the strata's declared areas. Weighed by them the cores change by {MeasuredChange:0.##} t C/ha, and with
      every site alike by {UnweightedChange:0.##}, which is {(MeasuredChange - UnweightedChange) * TonnesPerUnit:0} t CO₂e less.
    evidence: a map of the strata, with their areas
    remedy: Draw each stratum as parcels, and name it in their stratum column.
    examples:
      - { Gain: 5, MeasuredChange: 5, UnweightedChange: 4, expect: pass }
      - { Gain: 5, MeasuredChange: 5, UnweightedChange: 3.9, expect: review }

  - id: data.claim-layers
    title: Both rounds cut their cores at the same depths
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    when: Stated(EarlierCuts) && Stated(LaterCuts)
    otherwise: The cores are not in layers in both rounds.
    require: EarlierCuts == LaterCuts
    met: The cores are cut at {LaterCuts} cm.
    unmet: >-
      The cores are cut at {EarlierCuts} cm in round {FromRound}, and at {LaterCuts} cm in round {ToRound}. A rich top layer that is
      given more depth than it had shows as a gain.
    evidence: the field records of where the cores were cut
    remedy: Give each layer the depths at which it was cut.
    examples:
      - { EarlierCuts: ten, LaterCuts: ten, expect: pass }
      - { EarlierCuts: ten, LaterCuts: thirteen, expect: review }
      - { EarlierCuts: ~, LaterCuts: ten, expect: not-applicable }
      - { EarlierCuts: ten, LaterCuts: ~, expect: not-applicable }

  - id: data.claim-amendment
    title: The later cores do not hold fresh manure or compost
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: the least of six months
    when: Stated(AmendedOn)
    otherwise: No organic amendment is dated for the later round.
    require: AddMonths(AmendedOn, 6) <= ToDay || IsAmendmentDeducted
    met: The last amendment was on {AmendedOn}, and is old enough or deducted.
    unmet: >-
      Round {ToRound} was cored {Days(AmendedOn, ToDay)|day|days} after an organic amendment, and nothing is deducted for it. Some of
      the claimed {Gain * TonnesPerUnit:0} t CO₂e may be carbon that was carted in and has yet to decay.
    evidence: how much carbon was spread, and that the claim leaves it out
    remedy: Core six months after an amendment, or deduct its carbon.
    examples:
      - { AmendedOn: 2024-04-07, ToDay: 2024-10-07, IsAmendmentDeducted: false, expect: pass }
      - { AmendedOn: 2024-04-08, ToDay: 2024-10-07, IsAmendmentDeducted: false, expect: review }
      - { AmendedOn: 2024-09-28, ToDay: 2024-10-07, IsAmendmentDeducted: true, expect: pass }
      - { AmendedOn: ~, ToDay: 2024-10-07, IsAmendmentDeducted: true, expect: not-applicable }

  - id: data.claim-parcel-periods
    title: The parcels are still in the project when the claim ends
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: the allowance of six months
    each: ClaimedParcels
    where: Stated(CreditingEnd)
    none: No parcel states the end of its crediting period.
    require: AddMonths(CreditingEnd, 6) >= ToDay
    detail: its crediting period ends on {CreditingEnd}
    met: The crediting period of each of {Total|parcel|parcels} lasts until the claim's later round.
    unmet: >-
      The claim runs until {ToDay}, and counts {Count|parcel|parcels} whose crediting period ended before, such as {Id} on
      {CreditingEnd}.
    evidence: that the claim leaves out these parcels' later gain
    remedy: Take the listed parcels out of the claim, or correct their periods.
    examples:
      - { CreditingEnd: 2024-04-07, ToDay: 2024-10-07, expect: pass }
      - { CreditingEnd: 2024-04-06, ToDay: 2024-10-07, expect: review }
      - { CreditingEnd: ~, ToDay: 2024-10-07, expect: not-applicable }
