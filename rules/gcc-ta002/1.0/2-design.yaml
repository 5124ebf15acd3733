- id: gcc.strata
  title: At least three strata are sampled
  clause: "10"
  kind: unless
  for: Project
  require: SampledProjectStrata >= 3
  met: "{SampledProjectStrata} project strata are sampled."
  unmet: Only {SampledProjectStrata|project stratum is|project strata are} sampled.
  evidence: why fewer strata are enough
  remedy: Divide the project into more strata.
  examples:
    - { SampledProjectStrata: 3, expect: pass }
    - { SampledProjectStrata: 2, expect: fail }

- id: gcc.plots
  title: Each stratum has at least three plots
  clause: "10"
  kind: unless
  for: Round
  each: Strata
  require: Plots >= 3
  lowest: Plots
  detail: "{Plots|plot|plots}"
  met: Each of {Total|stratum|strata} has {Worst} or more plots.
  unmet: "{Count|stratum has|strata have} too few plots; '{Id}' has {Worst}."
  evidence: why fewer plots are enough
  remedy: Add plots to the listed strata.
  examples:
    - { Plots: 3, expect: pass }
    - { Plots: 2, expect: fail }

- id: gcc.plot-count
  title: The round has the required number of plots
  clause: "14"
  kind: shall
  for: Round
  interpretation: docs/standards/gcc-ta002.md#plots
  require: ProjectPlots >= RequiredPlots
  met: The round has {ProjectPlots|project plot|project plots}, and {RequiredPlots} are required.
  unmet: The round has {ProjectPlots|project plot|project plots}, and {RequiredPlots} are required.
  remedy: Sample more plots.
  examples:
    - { ProjectPlots: 12, RequiredPlots: 12, expect: pass }
    - { ProjectPlots: 11, RequiredPlots: 12, expect: fail }

- id: gcc.plot-calculation
  title: The required number of plots is calculated
  clause: "14"
  kind: document
  for: Project
  evidence: how the number of plots follows from the strata's areas, means and spreads

- id: gcc.stratum-areas
  title: Every stratum is sampled, and the strata fit in the parcels
  clause: 40, 41
  kind: shall
  for: Project
  ours: the tolerance of 1%
  constants: { AreaShare: 0.01 }
  each: Strata
  require: Plots > 0 && Given(StratumHa)
  met: Each of {Total|stratum|strata} is sampled.
  unmet: "{Count|stratum has|strata have} no plot, such as '{Id}'."
  also:
    - require: ProjectStrataHa <= (1 + AreaShare) * AreaHa
      met: The project strata total {ProjectStrataHa} ha, and the parcels {AreaHa} ha.
      unmet: The project strata total {ProjectStrataHa} ha, and the parcels only {AreaHa} ha.
    # A plot in no stratum would drop out of the result.
    - each: Cores
      require: Given(Stratum)
    - if: Stated(ChangeOnParcelsTCO2e)
      require: ChangeTCO2e <= ChangeOnParcelsTCO2e + Max(1, AreaShare * Abs(ChangeOnParcelsTCO2e))
      unmet: >-
        The strata's declared areas give {ChangeTCO2e:0} t CO₂e, and the areas of their parcels give only {ChangeOnParcelsTCO2e:0}.
  remedy: Sample every stratum, and take the strata's areas from the parcels.
  examples:
    - { Plots: 1, StratumHa: 101, ProjectStrataHa: 101, AreaHa: 100, expect: pass }
    - { ProjectStrataHa: 101.1, AreaHa: 100, expect: fail }
    - { Plots: 0, StratumHa: 10, expect: fail }
    - { Stratum: ~, expect: missing }
    - { Plots: 1, StratumHa: 10, Stratum: a, expect: pass }
    - { ChangeTCO2e: 1010, ChangeOnParcelsTCO2e: 1000, expect: pass }
    - { ChangeTCO2e: 1011, ChangeOnParcelsTCO2e: 1000, expect: fail }
    - { Plots: 1, StratumHa: 10, ChangeTCO2e: 1011, ChangeOnParcelsTCO2e: ~, expect: pass }

- id: gcc.paired
  title: The round has exactly the plots of the first
  clause: 13, 16, 36
  kind: explain
  for: Round
  interpretation: docs/standards/gcc-ta002.md#plots
  when: "!IsFirstRound"
  otherwise: This is the first round.
  each: PlotsOfBothRounds
  require: InFirstRound && InThisRound
  detail: 'plot {Site} {InThisRound ? "is new in its scenario" : "was not sampled again in its scenario"}'
  met: The round has the same {Total|plot|plots}.
  unmet: "{Count|plot is|plots are} in only one of the two rounds. Dropping those that lost carbon would raise the result."
  evidence: why these plots were dropped or added
  remedy: Sample every plot of the first round, and name it in the site column.
  examples:
    - { InFirstRound: true, InThisRound: true, expect: pass }
    - { InFirstRound: true, InThisRound: false, expect: missing }
    - { InFirstRound: false, InThisRound: true, evidence: true, expect: review }
    - { IsFirstRound: false, InFirstRound: false, InThisRound: true, expect: missing }
    - { IsFirstRound: true, InFirstRound: true, InThisRound: true, expect: not-applicable }

- id: gcc.locations-first
  title: The locations were fixed before the first core
  clause: 15(a)
  kind: shall
  for: Round
  each: Samples
  require: LocationsFixed <= Date
  lowest: Days(LocationsFixed, Date)
  detail: taken on {Date}
  met: The locations were fixed on {LocationsFixed}, and the first core was taken on {Date}.
  unmet: The locations were fixed on {LocationsFixed}, after {Count|core|cores}; the first is from {Date}.
  remedy: Fix all locations before any core is taken.
  examples:
    - { LocationsFixed: 2020-09-01, Date: 2020-09-01, expect: pass }
    - { LocationsFixed: 2020-09-02, Date: 2020-09-01, expect: fail }

- id: gcc.locations-recorded
  title: Each plot has coordinates, in the parcels
  clause: 15(b)
  kind: shall
  for: Round
  each: Samples
  # A position and a boundary are good only to a few metres.
  require: InParcels || IfAbsent(OutsideM, 100) <= Min(IfAbsent(GnssAccuracyM, 0), 9)
  detail: at {Longitude:0.######}, {Latitude:0.######}
  met: Each of {Total|sample|samples} lies in a parcel.
  unmet: "{Count|sample lies|samples lie} outside the parcels."
  remedy: Correct the coordinates or the boundaries. Give control sites as parcels with the scenario baseline.
  examples:
    - { InParcels: true, expect: pass }
    - { InParcels: false, expect: fail }
    - { InParcels: false, OutsideM: 3, GnssAccuracyM: 3, expect: pass }
    - { InParcels: false, OutsideM: 3.1, GnssAccuracyM: 3, expect: fail }
    - { InParcels: false, OutsideM: 9.1, GnssAccuracyM: 50, expect: fail }

- id: gcc.location-method
  title: The plots were placed at random, in a way that can be repeated
  clause: 15(c)
  kind: shall
  for: Project
  require: 'Design == "systematic" ? RandomStart : OneOf(Design, "simple-random", "stratified-random", "cluster", "multi-stage") && Given(SamplingSeed)'
  met: The design is {Design}.
  unmet: The design is {Design}, and it is neither a grid with a random start nor a seeded random draw.
  remedy: Place the plots on a grid with a random start, or by a seeded draw.
  examples:
    - { Design: systematic, RandomStart: true, expect: pass }
    - { Design: systematic, RandomStart: false, expect: fail }
    - { Design: stratified-random, SamplingSeed: 7, expect: pass }
    - { Design: stratified-random, expect: missing }
    - { Design: convenience, SamplingSeed: 7, expect: fail }

- id: gcc.relocation
  title: No plot has moved
  clause: "16"
  kind: explain
  for: Round
  ours: the most of 10 m
  each: Plots
  where: IsRevisit && Stated(MovedM)
  none: The round revisits no plot with coordinates.
  require: MovedM <= 10
  highest: MovedM
  detail: plot {Site} moved {MovedM:0.#} m
  met: The farthest that any of {Total|plot|plots} moved is {Worst:0.#} m.
  unmet: "{Count|plot has|plots have} moved, by up to {Worst:0.#} m."
  evidence: the obstruction that moved each of these plots, and how its new place was chosen
  examples:
    - { MovedM: 10, expect: pass }
    - { MovedM: 10.001, expect: missing }
    - { IsRevisit: true, MovedM: 50, evidence: true, expect: review }
    - { IsRevisit: false, MovedM: 50, expect: not-applicable }
    - { IsRevisit: true, MovedM: ~, expect: not-applicable }
