- id: verra.independent
  title: Calibration, tuning and validation samples are independent
  clause: 5.1(2)
  kind: shall
  for: Round
  constants: { MostSharedPercent: 50 }
  each: Samples
  # Blocks that touch are 0 m apart, so they are tested by their overlap.
  require: "!Stated(SameIdRow) && (!Stated(SameDayDistanceM) || SameDayDistanceM >= 1 || IsBlock)"
  detail: '{Stated(SameIdRow) ? "has another role or fold under the id" : "has the date and place of"} {Stated(SameIdRow) ? Id : SameDaySample}'
  met: None of {Total|sample|samples} shares an id, or a date and a place, with one of another role or fold.
  unmet: "{Count|sample shares|samples share} an id, or a date and a place, with one of another role or fold."
  also:
    - if: HasBlocks
      each: Samples
      where: IsBlock
      none: No sample is a block.
      require: SameDaySharedPercent <= MostSharedPercent
      highest: SameDaySharedPercent
      detail: has the date of {SameDaySharedWith}, and overlaps it by {SameDaySharedPercent:0.##}% of the smaller
      unmet: >-
        {Count|block overlaps|blocks overlap} a sample of the same day and another role or fold, by more than
        {MostSharedPercent}% of the smaller. (Ours, not the standard's: the share that makes two blocks one place.)
  remedy: Give each core one role and one fold, and calibrate again.
  examples:
    - { SameIdRow: ~, SameDayDistanceM: 1, expect: pass }
    - { SameIdRow: ~, SameDayDistanceM: 0.999, IsBlock: false, expect: fail }
    - { SameIdRow: ~, SameDayDistanceM: 0, IsBlock: true, SameDaySharedPercent: 50, expect: pass }
    - { SameIdRow: ~, SameDayDistanceM: 0, IsBlock: true, SameDaySharedPercent: 50.01, expect: fail }
    - { SameIdRow: 7, expect: fail }
    - { SameIdRow: ~, SameDayDistanceM: ~, HasBlocks: true, IsBlock: false, SameDaySharedPercent: ~, expect: pass }
    - { SameIdRow: ~, SameDayDistanceM: ~, HasBlocks: true, IsBlock: true, SameDaySharedPercent: 100, expect: fail }
    - { SameIdRow: ~, SameDayDistanceM: 1, HasBlocks: false, SameDaySharedPercent: ~, expect: pass }

- id: verra.inside-project
  title: Validation samples lie in parcels of their scenario
  clause: 5.2(3)
  kind: shall
  for: Round
  each: ValidationSamples
  # A position and a boundary are good only to a few metres.
  require: '(Scenario == "baseline" ? HoldingBaselineParcels : HoldingProjectParcels) > 0 || IfAbsent(OutsideM, 100) <= Min(IfAbsent(GnssAccuracyM, 0), 9)'
  detail: a {Scenario} sample at {Longitude:0.######}, {Latitude:0.######}
  met: Each of {Total|validation sample|validation samples} lies in a parcel of its scenario.
  unmet: "{Count|validation sample lies|validation samples lie} outside the parcels of the scenario that is named."
  remedy: Correct the coordinates or the scenario, or use these samples for calibration only.
  examples:
    - { Scenario: project, HoldingProjectParcels: 1, HoldingBaselineParcels: 0, expect: pass }
    - { Scenario: project, HoldingProjectParcels: 0, HoldingBaselineParcels: 1, expect: fail }
    - { Scenario: baseline, HoldingProjectParcels: 0, HoldingBaselineParcels: 1, expect: pass }
    - { Scenario: baseline, HoldingProjectParcels: 1, HoldingBaselineParcels: 0, expect: fail }
    - { Scenario: project, HoldingProjectParcels: 0, OutsideM: 3, GnssAccuracyM: 3, expect: pass }
    - { Scenario: project, HoldingProjectParcels: 0, OutsideM: 3.1, GnssAccuracyM: 3, expect: fail }
    - { Scenario: project, HoldingProjectParcels: 0, OutsideM: 9.1, GnssAccuracyM: 50, expect: fail }

- id: verra.six-weeks
  title: Validation samples are within six weeks of the target date
  clause: 5.2(2)
  kind: shall
  for: Round
  each: ValidationSamples
  require: Abs(Days(TargetDate, Date)) <= 42
  highest: Abs(Days(TargetDate, Date))
  detail: taken on {Date}
  met: The farthest of {Total|validation sample|validation samples} is {Worst|day|days} from {TargetDate}.
  unmet: "{Count|validation sample is|validation samples are} too far from {TargetDate}; the farthest by {Worst} days."
  remedy: Use the listed samples for calibration only, or predict for a target date that suits them all.
  examples:
    - { TargetDate: 2023-06-06, Date: 2023-04-25, expect: pass }
    - { TargetDate: 2023-06-06, Date: 2023-07-18, expect: pass }
    - { TargetDate: 2023-06-06, Date: 2023-04-24, expect: fail }
    - { TargetDate: 2023-06-06, Date: 2023-07-19, expect: fail }

- id: verra.depth
  title: Validation samples have the project's depth
  clause: 5.2(1)
  kind: shall
  for: Round
  each: ValidationSamples
  require: TopCm == ProjectTopCm && BottomCm == ProjectBottomCm && LayersAdjoin
  detail: '{TopCm}–{BottomCm} cm{LayersAdjoin ? "" : ", in layers that do not adjoin"}'
  met: Each of {Total|validation sample|validation samples} spans {ProjectTopCm}–{ProjectBottomCm} cm.
  unmet: "{Count|validation sample does|validation samples do} not span exactly {ProjectTopCm}–{ProjectBottomCm} cm."
  remedy: Use the listed samples for calibration only.
  examples:
    - { TopCm: 0, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, expect: pass }
    - { TopCm: 0, BottomCm: 29, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, expect: fail }
    - { TopCm: 5, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, expect: fail }
    - { TopCm: 0, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: false, expect: fail }

- id: verra.support
  title: Every sample has the same number of cores
  clause: 5.2(4)
  kind: shall
  for: Project
  each: AllSamples
  where: Stated(Cores)
  none: No sample states its cores.
  require: Cores == CommonestCores
  detail: "{Cores|core|cores}"
  met: Each of {Total|sample|samples} has {CommonestCores|core|cores}.
  unmet: "{Count|sample has|samples have} another number of cores than the usual {CommonestCores}."
  remedy: Calibrate and validate on samples of one kind.
  examples:
    - { Cores: 5, CommonestCores: 5, expect: pass }
    - { Cores: 1, CommonestCores: 5, expect: fail }
    - { Cores: ~, CommonestCores: 5, expect: not-applicable }

- id: verra.calibration-metadata
  title: Calibration samples have a month, a location and a depth
  clause: "5.1.4"
  kind: shall
  for: Project
  each: CalibrationSamples
  none: There are no separate calibration samples.
  require: Given(DateOrMonth, Longitude, TopCm, BottomCm)
  met: Each of {Total|calibration sample|calibration samples} has all three.
  examples:
    - { DateOrMonth: 2015-05-01, Longitude: 5, TopCm: 0, BottomCm: 20, expect: pass }
    - { DateOrMonth: ~, Longitude: 5, TopCm: 0, BottomCm: 20, expect: missing }

- id: verra.probability-sample
  title: The validation data are a probability sample
  clause: "5.2.1"
  kind: unless
  for: Project
  require: OneOf(Design, "simple-random", "stratified-random", "systematic", "cluster", "multi-stage")
  met: The design is {Design}.
  unmet: The design is {Design}, which is no probability design.
  evidence: why the places that were not sampled are missing at random
  remedy: Validate on a probability sample.
  examples:
    - { Design: systematic, expect: pass }
    - { Design: convenience, expect: fail }
    - { Design: convenience, evidence: true, expect: review }

- id: verra.validation-design
  title: The validation design is representative
  clause: 5.2.1, Appendix 4
  kind: judge
  for: Project
  evidence: why the design represents the project's area, and that the validation samples are independent

- id: verra.one-stratum
  title: No site is in two strata
  clause: 5.2.1(4)
  kind: shall
  for: Round
  each: Samples
  where: Stated(Stratum)
  none: No sample has a stratum.
  require: Length(StrataAtSite) == 1
  detail: its site is in {StrataAtSite}
  met: The site of each of {Total|sample|samples} is in one stratum.
  unmet: "{Count} samples are at a site that is in more than one stratum."
  remedy: Put each site in one stratum.
  examples:
    - { StrataAtSite: [a], expect: pass }
    - { StrataAtSite: [a, b], expect: fail }
    - { Stratum: a, StrataAtSite: [a, b], expect: fail }
    - { Stratum: ~, StrataAtSite: [], expect: not-applicable }

- id: verra.enrolment-strata
  title: No stratum mixes enrolment years
  clause: 5.2.1(1)
  kind: shall
  for: Project
  each: EnrolledSamples
  where: Stated(Stratum) || (Role == "validation" && EnrolmentYears > 1)
  none: No sample in a parcel has a stratum.
  require: EnrolmentYears == 1 || EnrolmentYear == StratumYear
  detail: its parcel joined in {EnrolmentYear}, and most of stratum '{Stratum}' in {StratumYear}
  met: Each stratum's samples are from parcels of one enrolment year.
  unmet: "{Count|sample is|samples are} from a parcel of another enrolment year than the rest of the stratum."
  remedy: Give each enrolment year strata of its own.
  examples:
    - { EnrolmentYears: 2, EnrolmentYear: 2020, StratumYear: 2020, expect: pass }
    - { EnrolmentYears: 2, EnrolmentYear: 2021, StratumYear: 2020, expect: fail }
    - { Stratum: a, Role: calibration, EnrolmentYears: 1, expect: pass }
    - { Stratum: ~, Role: validation, EnrolmentYears: 2, EnrolmentYear: 2020, StratumYear: ~, expect: missing }
    - { Stratum: ~, Role: calibration, EnrolmentYears: 2, EnrolmentYear: 2020, StratumYear: ~, expect: not-applicable }
    - { Stratum: ~, Role: validation, EnrolmentYears: 1, expect: not-applicable }

- id: verra.sample-size
  title: The validation has enough samples to detect a bias
  clause: Equation 8
  kind: should
  for: Round
  interpretation: docs/standards/verra-dsm.md#sample-size
  constants: { Power: 0.8, Alpha: 0.05 }
  when: Purpose == "validation"
  otherwise: The round is not a validation.
  require: N >= RequiredSampleSize
  met: The round has {N|sample|samples}, and Equation 8 asks for {RequiredSampleSize}.
  unmet: The round has {N|sample|samples}, and Equation 8 asks for {RequiredSampleSize}. With so few, a bias as large as the expected effect could pass the test.
  remedy: Take more validation samples.
  examples:
    - { N: 120, RequiredSampleSize: 120, expect: pass }
    - { N: 119, RequiredSampleSize: 120, expect: warning }
    - { Purpose: validation, N: 12, RequiredSampleSize: 120, expect: warning }
    - { Purpose: recalibration, N: 12, RequiredSampleSize: 120, expect: not-applicable }
