name: Data checks for every submission
version: "1"
prefix: data
notes:
  - soccheck tests whether the data are coherent and support the claims. It cannot tell whether they are genuine.
  - It does not read the evidence. It tests that the text is there, and a person must judge what it says.
  - A finding whose basis is "declared" rests on the developer's word alone.

constants:
  # A doubt about less than this share of a claim is not raised.
  MaterialShare: 0.05
  # The chance at which one of our own tests flags an honest submission, over all its rounds and strata together.
  FalseAlarmShare: 0.002

calculators:
  # For the shared figures, where the standards that are checked differ in their levels.
  statistics: { confidence: 0.9, coverage: 0.9 }
  dataChecks:
    samePlaceM: SamePlaceM of data.labels
    mostSharedPercent: MostSharedPercent of data.labels
    boundaryToleranceM: BoundaryToleranceM of data.map-pixels
    parcelsAreaShare: AreaShare of data.field-area
    parcelsRoundingHa: RoundingHa of data.field-area
    roundsAreaShare: AreaShare of data.field-land
    roundsRoundingHa: RoundingHa of data.field-land
    mostDaysFromRound: MostDays of data.round-date
    nearM: NearM of data.copied-rows
    leastNewPercent: LeastNewPercent of data.repeated-samples
    samplesLeastScatter: LeastScatter of data.repeated-samples
    samplesLeastChance: LeastChance of data.repeated-samples
    fieldsLeastScatter: LeastScatter of data.repeated-fields
    fieldsLeastChance: LeastChance of data.repeated-fields
    mapsLeastScatter: LeastScatter of data.repeated-map
    mapsLeastChance: LeastChance of data.repeated-map
  claims:
    outlierChance: FalseAlarmShare
    leastScatter: LeastScatter of data.claim-scatter
