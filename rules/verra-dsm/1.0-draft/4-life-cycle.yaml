- id: verra.round-purpose
  title: Each round is a validation or a recalibration
  clause: 5.1.6, 5.2.3
  kind: shall
  for: Round
  require: OneOf(Purpose, "validation", "recalibration")
  met: The round is a {Purpose}.
  unmet: The round's purpose is {Purpose}, and the tool asks for a validation or a recalibration at every verification.
  remedy: Declare the round as one of the two, and meet that one's rules.
  examples:
    - { Purpose: recalibration, expect: pass }
    - { Purpose: monitoring, expect: fail }

- id: verra.five-years
  title: The model is validated at least every five years
  clause: 5, 5.2.3
  kind: shall
  for: Project
  require: ValidationRounds >= 1
  met: The project has {ValidationRounds|validation round|validation rounds}.
  unmet: No round is a validation.
  also:
    - each: Rounds
      where: FollowsValidation
      none: No round follows a validation.
      require: TargetDate <= AddYears(PreviousValidation, 5)
      highest: Days(PreviousValidation, TargetDate) / 365.25
      detail: on {TargetDate}, after a validation on {PreviousValidation}
      met: The longest time since a validation is {Worst:0.00} years.
      unmet: Round {Id} is on {TargetDate}, more than five years after the validation of {PreviousValidation}.
  remedy: Add the validation that is due.
  examples:
    - { ValidationRounds: 2, PreviousValidation: 2018-06-06, TargetDate: 2023-06-06, expect: pass }
    - { ValidationRounds: 2, PreviousValidation: 2018-06-06, TargetDate: 2023-06-07, expect: fail }
    - { ValidationRounds: 0, expect: fail }
    - { ValidationRounds: 2, FollowsValidation: true, PreviousValidation: 2018-06-06, TargetDate: 2024-06-06,
        expect: fail }
    - { ValidationRounds: 1, FollowsValidation: false, PreviousValidation: ~, TargetDate: 2024-06-06, expect: pass }

- id: verra.instance-sampled
  title: Each year's new parcels are sampled when they join
  clause: 5.2.3, Appendix 2
  kind: shall
  for: Project
  interpretation: docs/standards/verra-dsm.md#rolling-enrolment
  each: Instances
  require: SamplesThatYear > 0 || SamplesYearBefore > 0
  detail: enrolled in {Year}
  met: The parcels of each of {Total|enrolment year|enrolment years} have validation samples from that year or the one before.
  unmet: "These parcels have no validation sample from their enrolment year or the one before: those {Details}."
  remedy: Validate the model on samples from the year in which the parcels joined.
  examples:
    - { SamplesThatYear: 0, SamplesYearBefore: 1, expect: pass }
    - { SamplesThatYear: 0, SamplesYearBefore: 0, expect: fail }
    - { SamplesThatYear: 1, SamplesYearBefore: 0, expect: pass }

- id: verra.recalibration-size
  title: A recalibration has a tenth of the previous validation's samples
  clause: 5.2.3(2)
  kind: shall
  for: Round
  when: Purpose == "recalibration"
  otherwise: The round is not a recalibration.
  require: OwnSamples >= 0.1 * PreviousValidationSamples
  met: The round has {OwnSamples|sample|samples}, and the previous validation had {PreviousValidationSamples}.
  unmet: The round has {OwnSamples|sample|samples}, and the previous validation had {PreviousValidationSamples}.
  remedy: Take more samples for the recalibration.
  examples:
    - { OwnSamples: 100, PreviousValidationSamples: 1000, expect: pass }
    - { OwnSamples: 99, PreviousValidationSamples: 1000, expect: fail }
    - { Purpose: recalibration, OwnSamples: 1, PreviousValidationSamples: 1000, expect: fail }
    - { Purpose: validation, OwnSamples: 1, PreviousValidationSamples: 1000, expect: not-applicable }

- id: verra.same-locations
  title: A later validation returns to the earlier sites
  clause: 5.2.3(3)
  kind: should
  for: Round
  when: Purpose == "validation" && FollowsValidation
  otherwise: The round is not a later validation.
  each: ValidationSamples
  where: WasEnrolled
  none: All its samples are in newly enrolled parcels.
  require: IsAtEarlierSite
  met: Each of {Total|sample|samples} is at an earlier site.
  unmet: "{Count} of {Total|sample|samples} are at sites that no earlier validation sampled."
  remedy: Sample the earlier sites, and name them in the site column.
  examples:
    - { IsAtEarlierSite: true, expect: pass }
    - { IsAtEarlierSite: false, expect: warning }
    - { Purpose: validation, FollowsValidation: true, WasEnrolled: true, IsAtEarlierSite: false, expect: warning }
    - { Purpose: recalibration, FollowsValidation: true, IsAtEarlierSite: false, expect: not-applicable }
    - { Purpose: validation, FollowsValidation: false, IsAtEarlierSite: false, expect: not-applicable }
    - { WasEnrolled: false, IsAtEarlierSite: false, expect: not-applicable }

- id: verra.random-subset
  title: A subset of the earlier sites is drawn at random
  clause: 5.2.3(4)
  kind: shall
  for: Round
  when:
    - { test: Purpose == "validation" && FollowsValidation, otherwise: The round is not a later validation. }
    - { test: RevisitedSites > 0 && RevisitedSites < EarlierSites, otherwise: "The round revisits {RevisitedSites} of {EarlierSites} earlier sites, which is no subset." }
  require: RandomSubset
  met: The round revisits {RevisitedSites} of {EarlierSites} earlier sites, drawn at random.
  unmet: The round revisits {RevisitedSites} of {EarlierSites} earlier sites, and they were not drawn at random.
  remedy: Revisit every site, or a random draw of them.
  examples:
    - { RevisitedSites: 99, EarlierSites: 100, RandomSubset: true, expect: pass }
    - { RevisitedSites: 99, EarlierSites: 100, RandomSubset: false, expect: fail }
    - { RevisitedSites: 100, EarlierSites: 100, RandomSubset: false, expect: not-applicable }
    - { RevisitedSites: 0, EarlierSites: 100, RandomSubset: false, expect: not-applicable }
    - { Purpose: validation, FollowsValidation: true, RandomSubset: false, expect: fail }
    - { Purpose: recalibration, FollowsValidation: true, RandomSubset: false, expect: not-applicable }
    - { Purpose: validation, FollowsValidation: false, RandomSubset: false, expect: not-applicable }

- id: verra.baseline-separate
  title: Project and control sites are both validated
  clause: "5.1"
  kind: shall
  for: Round
  when:
    - { test: ControlSites, otherwise: No baseline control sites are declared. }
    - { test: Purpose == "validation" && FollowsValidation, otherwise: The round is not a later validation. }
  require: BaselineSamples > 0 && ValidationCount > BaselineSamples
  met: The round has {ValidationCount - BaselineSamples} project and {BaselineSamples} baseline samples.
  unmet: The round has {ValidationCount - BaselineSamples} project and {BaselineSamples} baseline samples.
  remedy: Sample both, and mark the control sites' samples with the scenario baseline.
  examples:
    - { BaselineSamples: 1, ValidationCount: 2, expect: pass }
    - { BaselineSamples: 0, ValidationCount: 2, expect: fail }
    - { BaselineSamples: 2, ValidationCount: 2, expect: fail }
    - { ControlSites: true, Purpose: validation, FollowsValidation: true, BaselineSamples: 0, expect: fail }
    - { ControlSites: false, BaselineSamples: 0, expect: not-applicable }
    - { Purpose: recalibration, FollowsValidation: true, BaselineSamples: 0, expect: not-applicable }
    - { Purpose: validation, FollowsValidation: false, BaselineSamples: 0, expect: not-applicable }

- id: verra.controls-used
  title: Control sites that are mapped are not declared away
  clause: Equation 6
  kind: flag
  for: Project
  when: ControlMapChange > 0
  otherwise: No control site is mapped with a gain.
  require: IfAbsent(ControlSites, true)
  met: The control sites' gain of {ControlMapChange:0.##} t C/ha is taken off.
  unmet: >-
    The bundle maps control sites that gain {ControlMapChange:0.##} t C/ha, and declares that it has none. Taking their gain off
    would lower the removals by {ControlMapChange * AreaHa * 44 / 12:0} t CO₂e.
  evidence: why these parcels are not the project's baseline
  remedy: Set baselineControlSites to true.
  examples:
    - { ControlMapChange: 2, ControlSites: true, expect: pass }
    - { ControlMapChange: 2, ControlSites: false, expect: review }
    - { ControlMapChange: -1, ControlSites: false, expect: not-applicable }

- id: verra.cumulative
  title: The issuance is within the cumulative removals
  clause: 2.1.1, 5.1.6
  kind: shall
  for: Project
  interpretation: docs/standards/verra-dsm.md#removals-and-the-deduction
  when:
    - { test: LatestIssuances > 0, otherwise: No issuance rests on the last mapped round. }
    - { test: UseCase == 2, otherwise: "In use case 1, the credits come from the process model." }
  require: "IssuedTCO2e <= Max(0, (RemovalsTCO2e > 0 ? RemovalsTCO2e * (1 - DeductionPercent / 100) : 0) - EarlierTCO2e)"
  met: &cumulative >-
    The issuance is {IssuedTCO2e:0.#} t CO₂e. The removals are {RemovalsTCO2e:0.#}, from which a deduction of
    {IfAbsent(DeductionPercent, 0):0.##}% and earlier issuances of {EarlierTCO2e:0.#} leave {RemovalsTCO2e * (1 - IfAbsent(DeductionPercent, 0) / 100) - EarlierTCO2e:0.#}.
  unmet: *cumulative
  remedy: Lower the issuance to what is left.
  examples:
    - { IssuedTCO2e: 700, RemovalsTCO2e: 1000, DeductionPercent: 10, EarlierTCO2e: 200, expect: pass }
    - { IssuedTCO2e: 701, RemovalsTCO2e: 1000, DeductionPercent: 10, EarlierTCO2e: 200, expect: fail }
    - { IssuedTCO2e: 1, RemovalsTCO2e: -50, DeductionPercent: ~, EarlierTCO2e: 0, expect: fail }
    - { IssuedTCO2e: 1, RemovalsTCO2e: 1000, DeductionPercent: ~, EarlierTCO2e: 0, expect: missing }
    - { LatestIssuances: 1, UseCase: 2, IssuedTCO2e: 1, RemovalsTCO2e: 0, EarlierTCO2e: 0, expect: fail }
    - { LatestIssuances: 1, UseCase: 1, IssuedTCO2e: 1, RemovalsTCO2e: 0, EarlierTCO2e: 0, expect: not-applicable }
    - { LatestIssuances: 0, IssuedTCO2e: ~, expect: not-applicable }

- id: verra.first-issuance
  title: Nothing is issued on the first round
  clause: "2.1.1"
  kind: shall
  for: Project
  interpretation: docs/standards/verra-dsm.md#removals-and-the-deduction
  when: IfAbsent(FirstRoundTCO2e, 1) > 0
  otherwise: No issuance rests on the first round.
  require: UseCase == 1
  met: In use case 1, the credits come from the process model.
  unmet: >-
    {FirstRoundTCO2e} t CO₂e are issued on the first round, before which no stock is known and so nothing is removed. The removals
    since then are {RemovalsTCO2e:0.#} t CO₂e.
  remedy: Name the later round on which the issuance rests, or add the round from which its change was measured.
  examples:
    - { FirstRoundTCO2e: 1, UseCase: 2, expect: fail }
    - { FirstRoundTCO2e: 1, UseCase: 1, expect: pass }
    - { FirstRoundTCO2e: 0, UseCase: 2, expect: not-applicable }
