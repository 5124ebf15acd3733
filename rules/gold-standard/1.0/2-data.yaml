when: Goal == "model-based"
otherwise: The goal is {Goal}, so the model needs no validation.

rules:
  - id: gs.report-on-time
    title: The validation report was submitted before the calculation period
    clause: "1.1"
    kind: shall
    for: Project
    require: ReportSubmitted < PeriodStart
    met: It was submitted on {ReportSubmitted}, and the period starts on {PeriodStart}.
    unmet: It was submitted on {ReportSubmitted}, which is not before the period's start on {PeriodStart}.
    also:
      - if: Stated(FirstValidatedOn)
        require: FirstValidatedOn <= ReportSubmitted
        unmet: It is dated {ReportSubmitted}, and the samples that it reports on were taken until {FirstValidatedOn}.
    remedy: Start the calculation period after the day on which the report was submitted, with its results.
    examples:
      - { FirstValidatedOn: 2020-04-10, ReportSubmitted: 2020-06-30, PeriodStart: 2020-07-01, expect: pass }
      - { ReportSubmitted: 2020-07-01, PeriodStart: 2020-07-01, expect: fail }
      - { Goal: variance, ReportSubmitted: 2020-07-01, PeriodStart: 2020-07-01, expect: not-applicable }
      - { FirstValidatedOn: 2020-06-30, ReportSubmitted: 2020-06-30, PeriodStart: 2020-07-01, expect: pass }
      - { FirstValidatedOn: 2020-04-10, ReportSubmitted: 2020-01-25, PeriodStart: 2020-02-01, expect: fail }
      - { FirstValidatedOn: ~, ReportSubmitted: 2020-01-25, PeriodStart: 2020-02-01, expect: pass }

  - id: gs.predictions-first
    title: The predictions were submitted before the samples were taken
    clause: "1.1"
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#earlier-data
    when:
      - { test: DataSource == "A", otherwise: "The round's data are from source {DataSource}, not from the project's area." }
      - { test: TargetDate >= ProjectStart, otherwise: The round is before the project's start; see gs.earlier-data. }
    each: ValidationSamples
    # A revalidation takes over a verification's samples. An id alone will not do: laboratories reuse them.
    where: "!VerifiedWithSameDate && !VerifiedWithSameStock"
    none: The round has no samples of its own.
    require: Date > PredictionsSubmitted
    lowest: Days(PredictionsSubmitted, Date)
    detail: taken on {Date}
    met: The predictions were submitted on {PredictionsSubmitted}, and the first validation sample was taken on {Date}.
    unmet: "{Count|validation sample was|validation samples were} not taken after the predictions were submitted on {PredictionsSubmitted}; the first is from {Date}."
    remedy: Validate on samples that were taken after the predictions were submitted.
    examples:
      - { Date: 2020-03-02, PredictionsSubmitted: 2020-03-01, expect: pass }
      - { Date: 2020-03-01, PredictionsSubmitted: 2020-03-01, expect: fail }
      - { Date: 2020-03-01, PredictionsSubmitted: 2020-03-01, VerifiedWithSameDate: true, expect: not-applicable }
      - { TargetDate: 2019-12-31, ProjectStart: 2020-01-01, Date: 2019-12-31, expect: not-applicable }
      - { DataSource: A, TargetDate: 2020-01-01, ProjectStart: 2020-01-01, VerifiedWithSameDate: false,
          VerifiedWithSameStock: false, Date: 2020-01-01, PredictionsSubmitted: 2020-03-01, expect: fail }
      - { VerifiedWithSameDate: false, VerifiedWithSameStock: true, Date: 2020-01-01, PredictionsSubmitted: 2020-03-01,
          expect: not-applicable }
      - { DataSource: B, Date: 2020-01-01, PredictionsSubmitted: 2020-03-01, expect: not-applicable }

  - id: gs.earlier-data
    title: The use of data from before the project is justified
    clause: 1.1, 5.4.2
    kind: judge
    for: Round
    interpretation: docs/standards/gold-standard.md#earlier-data
    when: DataSource == "A" && TargetDate < ProjectStart
    otherwise: This is not a source A round from before the project's start.
    evidence: why samples from before the project represent it without bias, although the predictions came later
    examples:
      - { DataSource: A, TargetDate: 2019-12-31, ProjectStart: 2020-01-01, evidence: true, expect: review }
      - { DataSource: A, TargetDate: 2020-01-01, ProjectStart: 2020-01-01, expect: not-applicable }
      - { DataSource: B, TargetDate: 2019-12-31, ProjectStart: 2020-01-01, expect: not-applicable }

  - id: gs.sample-metadata
    title: Every sample has a date, a location and a depth
    clause: "5.4.4"
    kind: shall
    for: Round
    each: Samples
    none: The round has no samples.
    require: '(Role == "validation" ? Given(Date) : Given(DateOrMonth)) && Given(Longitude, TopCm, BottomCm)'
    met: Each of {Total|sample|samples} has all three.
    examples:
      - { Role: validation, Date: 2020-05-04, Longitude: 5, TopCm: 0, BottomCm: 30, expect: pass }
      - { Role: calibration, DateOrMonth: 2020-05-01, Longitude: 5, TopCm: 0, BottomCm: 30, expect: pass }
      - { Role: validation, DateOrMonth: 2020-05-01, Longitude: 5, TopCm: 0, BottomCm: 30, expect: missing }

  - id: gs.depth
    title: The validation samples have the objective's depth
    clause: "5.4.2"
    kind: shall
    for: Round
    each: ValidationSamples
    require: TopCm == ProjectTopCm && (BottomCm == ProjectBottomCm || IfAbsent(Bedrock, false) && BottomCm < ProjectBottomCm) && LayersAdjoin
    detail: '{TopCm}–{BottomCm} cm{LayersAdjoin ? "" : ", in layers that do not adjoin"}'
    met: Each of {Total|validation sample|validation samples} spans {ProjectTopCm}–{ProjectBottomCm} cm, or was stopped by rock.
    unmet: "{Count|validation sample does|validation samples do} not span exactly {ProjectTopCm}–{ProjectBottomCm} cm."
    remedy: Convert the listed samples to the objective's depth, and describe how. Record bedrock where it stopped a core.
    examples:
      - { TopCm: 0, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, expect: pass }
      - { TopCm: 0, BottomCm: 29, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, expect: fail }
      - { TopCm: 0, BottomCm: 31, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, expect: fail }
      - { TopCm: 0, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: false, expect: fail }
      - { Goal: model-based, TopCm: 5, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true,
          expect: fail }
      - { Goal: model-assisted, TopCm: 5, BottomCm: 30, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true,
          expect: not-applicable }
      - { TopCm: 0, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, Bedrock: true, BottomCm: 27, expect: pass }
      - { TopCm: 0, ProjectTopCm: 0, ProjectBottomCm: 30, LayersAdjoin: true, Bedrock: true, BottomCm: 31, expect: fail }

  - id: gs.unit-uniform
    title: A unit's parcels share one climate zone and one texture
    clause: 5.2.4, 6.1.3
    kind: explain
    for: Project
    each: Units
    require: Length(ParcelClimateZones) <= 1 && Length(ParcelTextures) <= 1
    detail: "climate zones: {ParcelClimateZones}; textures: {ParcelTextures}"
    met: Each of {Total|unit|units} has one climate zone and one texture.
    unmet: "{Count|unit pools|units pool} different climate zones or textures. That widens the spread against which the model is tested."
    evidence: why these parcels belong in one modelling unit
    remedy: Split the unit, and validate each part.
    examples:
      - { ParcelClimateZones: [boreal dry], ParcelTextures: [loam], expect: pass }
      - { ParcelClimateZones: [boreal dry], ParcelTextures: [loam, clay], expect: missing }
      - { ParcelClimateZones: [boreal dry, boreal moist], ParcelTextures: [loam], evidence: true, expect: review }

  - id: gs.unit-match
    title: The samples are at least as fine as the predictions
    clause: 5.4.2, 6.1.2
    kind: explain
    for: Project
    interpretation: docs/standards/gold-standard.md#parcel-and-farm-predictions
    constants: { FineToCoarse: [point, pixel, parcel, farm] }
    require: Position(FineToCoarse, SamplingUnit) <= Position(FineToCoarse, PredictionUnit)
    met: The sampling unit is the {SamplingUnit}, and the prediction unit is the {PredictionUnit}.
    unmet: A sample stands for a {SamplingUnit}, and the model predicts for a {PredictionUnit}. It is then validated only for whole {SamplingUnit}s.
    also:
      - if: OneOf(PredictionUnit, "parcel", "farm") && SamplingUnit != PredictionUnit && HasSamples
        each: AllValidationSamples
        require: 'PredictionUnit == "farm" ? Stated(ParcelFarm) : Stated(ParcelId)'
        unmet: "{Count|validation sample lies|validation samples lie} in no known {PredictionUnit}, so they are not averaged to one and n is too high."
    evidence: how samples and predictions were brought to one unit
    remedy: Average the finer of the two to the coarser, and declare that unit.
    examples:
      - { SamplingUnit: pixel, PredictionUnit: pixel, expect: pass }
      - { SamplingUnit: parcel, PredictionUnit: pixel, expect: missing }
      - { SamplingUnit: point, PredictionUnit: parcel, HasSamples: true, ParcelId: P1, ParcelFarm: ~, expect: pass }
      - { SamplingUnit: point, PredictionUnit: parcel, HasSamples: true, ParcelId: ~, expect: missing }
      - { SamplingUnit: point, PredictionUnit: farm, HasSamples: true, ParcelId: P1, ParcelFarm: Hill, expect: pass }
      - { SamplingUnit: point, PredictionUnit: farm, HasSamples: true, ParcelId: P1, ParcelFarm: ~, expect: missing }
      - { SamplingUnit: point, PredictionUnit: pixel, HasSamples: true, ParcelId: ~, expect: pass }
      - { SamplingUnit: parcel, PredictionUnit: parcel, HasSamples: true, ParcelId: ~, expect: pass }
      - { SamplingUnit: point, PredictionUnit: parcel, HasSamples: false, expect: pass }

  - id: gs.sampling-design
    title: The sampling design is stratified random
    clause: "5.4.2"
    kind: unless
    for: Project
    require: Design == "stratified-random"
    met: The design is stratified random.
    unmet: The design is {Design}, not stratified random.
    evidence: why these samples represent the project without bias
    remedy: Validate on a stratified random sample.
    examples:
      - { Design: stratified-random, expect: pass }
      - { Design: systematic, expect: fail }
      - { Design: systematic, evidence: true, expect: review }

  - id: gs.disjoint
    title: No validation sample is in the calibration data
    clause: "5.4.2"
    kind: shall
    for: Round
    when: CalibrationCount > 0
    otherwise: There are no calibration or tuning samples.
    each: ValidationSamples
    require: "!IsInCalibration"
    met: None of {Total|validation sample|validation samples} has the id of a calibration or tuning sample.
    unmet: "{Count|validation sample has|validation samples have} the id of a calibration or tuning sample."
    remedy: Take the listed samples out of the calibration data, and recalibrate.
    examples:
      - { IsInCalibration: false, expect: pass }
      - { IsInCalibration: true, expect: fail }
      - { CalibrationCount: 1, IsInCalibration: true, expect: fail }
      - { CalibrationCount: 0, IsInCalibration: false, expect: not-applicable }

  - id: gs.separation
    title: Validation samples keep their distance from calibration samples
    clause: "5.4.2"
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#distances
    constants: { LeastM: 30 }
    when: TestMethod == "holdout" || IfAbsent(CalibrationCount, 0) > 0
    otherwise: This is a cross-validation with no separate calibration samples; see gs.cv-separation.
    each: ValidationSamples
    require: NearestCalibrationM >= LeastM
    lowest: NearestCalibrationM
    detail: "{NearestCalibrationM} m from {NearestCalibration}"
    met: The closest of {Total|validation sample|validation samples} is {Worst} m from a calibration sample, and {LeastM} m is the least allowed.
    unmet: "{Count|validation sample is|validation samples are} closer than {LeastM} m to a calibration sample; the closest is {Worst} m away."
    also:
      - each: CalibrationSamples
        none: There are no calibration samples.
        require: Given(Longitude)
      - if: "!HasSamples"
        require: MinSeparationM >= LeastM
        unmet: the least distance is {MinSeparationM} m, which is under {LeastM} m.
    remedy: Move the listed samples' neighbours out of the calibration set, and recalibrate.
    examples:
      - { NearestCalibrationM: 30, expect: pass }
      - { NearestCalibrationM: 29.999, expect: fail }
      - { NearestCalibrationM: 30, Longitude: ~, expect: missing }
      - { MinSeparationM: 29.9, expect: fail }
      - { TestMethod: k-fold, CalibrationCount: 0, expect: not-applicable }
      - { TestMethod: holdout, CalibrationCount: 0, NearestCalibrationM: ~, expect: missing }
      - { TestMethod: k-fold, CalibrationCount: 1, NearestCalibrationM: 29, expect: fail }
      - { TestMethod: k-fold, CalibrationCount: ~, NearestCalibrationM: ~, expect: not-applicable }
      - { HasSamples: true, NearestCalibrationM: 30, Longitude: 5, MinSeparationM: ~, expect: pass }
      - { HasSamples: false, MinSeparationM: 30, expect: pass }

  - id: gs.distance-stated
    title: The report states the least distance and its CRS
    clause: 5.4.2, Annex B
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#distances
    require: 'Given(DistanceCrs) && (TestMethod == "holdout" ? Supplies(Reported, "minSeparationM") : Supplies(Reported, "minFoldSeparationM"))'
    met: The least distance is reported, as measured in {DistanceCrs}.
    examples:
      - { DistanceCrs: "EPSG:32631", TestMethod: holdout, Reported: [minSeparationM], expect: pass }
      - { DistanceCrs: "EPSG:32631", TestMethod: k-fold, Reported: [minSeparationM], expect: missing }
      - { DistanceCrs: ~, TestMethod: holdout, Reported: [minSeparationM], expect: missing }
      - { DistanceCrs: "EPSG:32631", TestMethod: k-fold, Reported: [minFoldSeparationM], expect: pass }

  - id: gs.source-a-inside
    title: Source A samples lie in the project's parcels
    clause: "5.4.3"
    kind: shall
    for: Round
    when: DataSource == "A"
    otherwise: The round's data are from source {DataSource}, not from the project's area.
    each: ValidationSamples
    # A position and a boundary are good only to a few metres.
    require: InParcels || IfAbsent(OutsideM, 100) <= Min(IfAbsent(GnssAccuracyM, 0), 9)
    detail: at {Longitude:0.######}, {Latitude:0.######}
    met: Each of {Total|validation sample|validation samples} lies in a parcel.
    unmet: "{Count|validation sample lies|validation samples lie} outside the parcels."
    remedy: Correct the coordinates or the boundaries, or declare the round's true data source.
    examples:
      - { InParcels: true, expect: pass }
      - { InParcels: false, expect: fail }
      - { InParcels: ~, expect: missing }
      - { DataSource: A, InParcels: false, expect: fail }
      - { DataSource: B, InParcels: false, expect: not-applicable }
      - { InParcels: false, OutsideM: 3, GnssAccuracyM: 3, expect: pass }
      - { InParcels: false, OutsideM: 3.1, GnssAccuracyM: 3, expect: fail }
      - { InParcels: false, OutsideM: 9.1, GnssAccuracyM: 50, expect: fail }

  - id: gs.similarity
    title: The reference sites resemble the project
    clause: "5.4.3"
    kind: judge
    for: Round
    when: DataSource != "A"
    otherwise: The round's data are from the project's own area.
    evidence: how the reference sites match each unit in climate zone, texture, vegetation and management history
    examples:
      - { DataSource: B, evidence: true, expect: review }
      - { DataSource: A, expect: not-applicable }

  - id: gs.source-a-when-available
    title: The model is validated on the project's own data once there are any
    clause: 5.4.3, 6.2.3
    kind: shall
    for: Project
    each: Rounds
    where: DataSource == "A"
    none: No round has data from the project's own area yet.
    require: LatestValidationSource == "A"
    detail: is a source A round
    met: The latest validation uses source A.
    unmet: Round {Id} has data from the project's own area, and the latest validation still uses source {LatestValidationSource}.
    remedy: Validate the model again on the project's own data.
    examples:
      - { DataSource: A, LatestValidationSource: A, expect: pass }
      - { DataSource: A, LatestValidationSource: B, expect: fail }
      - { DataSource: C, LatestValidationSource: C, expect: not-applicable }

  - id: gs.lab-methods
    title: The laboratory's work is described
    clause: "5.4.4"
    kind: document
    for: Project
    evidence: how the samples were prepared, the laboratory's methods, and their uncertainty

  - id: gs.harmonisation
    title: All samples share one laboratory method
    clause: "5.4.2"
    kind: explain
    for: Project
    each: AllSamples
    require: Length(Methods) == 1 && Method == CommonestMethod
    detail: "{Methods}"
    met: Each of {Total|sample|samples} was analysed by {CommonestMethod}.
    unmet: "{Count|sample was|samples were} analysed by another method than {CommonestMethod}: {Details}."
    evidence: how the methods differ, and which corrections were applied
    examples:
      - { Methods: [dry-combustion], Method: dry-combustion, CommonestMethod: dry-combustion, expect: pass }
      - { Methods: [walkley-black], Method: walkley-black, CommonestMethod: dry-combustion, expect: missing }
      - { Methods: [dry-combustion, walkley-black], Method: dry-combustion, CommonestMethod: dry-combustion,
          expect: missing }

  - id: gs.spectroscopy
    title: Spectroscopy is verified for the project's area
    clause: footnote 5
    kind: judge
    for: Project
    when: SpectroscopySamples > 0
    otherwise: No sample is said to be measured by spectroscopy.
    evidence: a strong relation between the spectra and laboratory measurements in the project's area
    examples:
      - { SpectroscopySamples: 1, evidence: true, expect: review }
      - { SpectroscopySamples: 0, expect: not-applicable }

  - id: gs.revisit-interval
    title: Revisited sites are sampled at least every five years
    clause: Box 6
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#revisits
    each: Samples
    # 5.4.2 sets no hard requirements for calibration data.
    where: IsRevisit && Role == "validation"
    none: The round revisits no site.
    require: DateOrMonth <= AddYears(PreviousVisit, 5)
    highest: Days(PreviousVisit, DateOrMonth) / 365.25
    detail: sampled on {PreviousVisit} and then on {DateOrMonth}
    met: The longest gap at {Total|revisit|revisits} is {Worst:0.00} years.
    unmet: At {Count|revisit|revisits}, more than five years have passed; the longest gap is {Worst:0.00} years.
    remedy: Add any round that lies between the two visits.
    examples:
      - { PreviousVisit: 2018-05-15, DateOrMonth: 2023-05-15, expect: pass }
      - { PreviousVisit: 2018-05-15, DateOrMonth: 2023-05-16, expect: fail }
      - { IsRevisit: true, Role: validation, PreviousVisit: 2018-05-15, DateOrMonth: 2024-05-15, expect: fail }
      - { IsRevisit: false, Role: validation, PreviousVisit: ~, DateOrMonth: 2024-05-15, expect: not-applicable }
      - { IsRevisit: true, Role: calibration, PreviousVisit: 2005-05-15, DateOrMonth: 2018-05-15, expect: not-applicable }

  - id: gs.composite-radius
    title: Samples at revisited sites are composites as wide as the GNSS error
    clause: Box 6
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#revisits
    each: Samples
    where: IsAtRevisitedSite && Role == "validation"
    none: None of the round's sites is sampled in another round.
    require: Cores >= 2 && CompositeRadiusM >= GnssAccuracyM
    detail: "{Cores} cores within {CompositeRadiusM} m, at a GNSS accuracy of {GnssAccuracyM} m"
    met: Each of {Total|sample|samples} is a composite whose radius covers the GNSS error.
    unmet: "{Count|sample is|samples are} a single core, or a composite whose radius is less than the GNSS error."
    remedy: Take several cores at each site, over a radius of at least the GNSS error.
    examples:
      - { Cores: 2, CompositeRadiusM: 3, GnssAccuracyM: 3, expect: pass }
      - { Cores: 1, CompositeRadiusM: 3, GnssAccuracyM: 3, expect: fail }
      - { Cores: 5, CompositeRadiusM: 2.9, GnssAccuracyM: 3, expect: fail }
      - { IsAtRevisitedSite: true, Role: validation, Cores: 1, expect: fail }
      - { IsAtRevisitedSite: false, Role: validation, Cores: 1, expect: not-applicable }
      - { IsAtRevisitedSite: true, Role: calibration, Cores: 1, expect: not-applicable }

  - id: gs.equivalent-soil-mass
    title: Equivalent soil mass is accounted for
    clause: 5.4.2, Box 6
    kind: judge
    for: Project
    when: RevisitedSites > 0
    otherwise: No site is revisited.
    evidence: how stocks at revisited sites are compared at an equivalent soil mass
    examples:
      - { RevisitedSites: 1, evidence: true, expect: review }
      - { RevisitedSites: 0, expect: not-applicable }

  - id: gs.unit-validated
    title: The model is validated in every unit
    clause: "6.1.4"
    kind: shall
    for: Project
    ours: the least of 3 samples, where Annex C's table starts
    each: Units
    require: MostValidationSamples >= 3
    lowest: MostValidationSamples
    detail: has at most {MostValidationSamples|sample|samples} in a validation round
    met: Each of {Total|unit|units} has {Worst} or more samples in a validation round.
    unmet: "{Count|unit has|units have} too few samples in every validation round; '{Id}' has {Worst}."
    also:
      # A sample with no unit would drop out of every unit's tests.
      - each: AllValidationSamples
        none: There are no validation samples.
        require: Given(Unit)
    remedy: Sample the listed units, or quantify them by measurement.
    examples:
      - { MostValidationSamples: 3, expect: pass }
      - { MostValidationSamples: 2, expect: fail }
      - { MostValidationSamples: 3, Unit: ~, expect: missing }
      - { MostValidationSamples: 3, Unit: north, expect: pass }
