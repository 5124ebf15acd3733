when: Approach == 2
otherwise: This is checked under Approach 2 only.

rules:
  - id: vm42.design
    title: The sampling is stratified and random
    clause: "8.2.1.2"
    kind: unless
    for: Project
    require: Design == "stratified-random"
    met: The design is stratified random sampling.
    unmet: The design is {Design}, and Equations 70 and 71 do not hold for it.
    also:
      - each: Strata
        require: IsNamed
        unmet: Some of the project's land is in no stratum.
    evidence: the approved deviation, with its own estimate of uncertainty
    remedy: Divide all the land into strata, and draw the points at random in each.
    examples:
      - { Approach: 2, Design: stratified-random, expect: pass }
      - { Design: systematic, expect: fail }
      - { IsNamed: true, expect: pass }
      - { IsNamed: false, expect: fail }
      - { Approach: 1, Design: systematic, expect: not-applicable }

  - id: vm42.points
    title: Each sample stands for a point or a small plot
    clause: "8.2.1, 8.6"
    kind: unless
    for: Project
    require: SamplingUnit == "point" || SamplingUnit == "pixel"
    met: &unit The sampling unit is a {SamplingUnit}.
    unmet: *unit
    evidence: the approved deviation, and that it is no less cautious
    examples:
      - { SamplingUnit: point, expect: pass }
      - { SamplingUnit: pixel, expect: pass }
      - { SamplingUnit: farm, expect: fail }

  - id: vm42.strata
    title: The strata and the sampling plan are described
    clause: "8.1, 8.2.1.1, 8.2.1.2, 8.2.1.3(9)"
    kind: judge
    for: Project
    evidence: the quantification units, the factors behind the strata, why each is more even than the whole, the plan of analysis, and the intended points beside the actual ones
    examples:
      - { evidence: true, expect: review }
      - { expect: missing }

  - id: vm42.stratum-sites
    title: Each stratum and its control sites have enough points for a variance
    clause: "8.6.2"
    kind: shall
    for: Project
    when: "!UsesMaps"
    otherwise: The mapping tool gives the stocks.
    each: Strata
    require: ProjectSites >= 2 && BaselineSites >= 2
    detail: "{Id} has {ProjectSites} on the project's land and {BaselineSites} at control sites"
    met: Each of {Total|stratum|strata} has two or more points of each scenario in each round.
    unmet: "Equation 71 needs two points in each round. {Details}."
    remedy: Core more points there.
    examples:
      - { UsesMaps: false, ProjectSites: 2, BaselineSites: 2, expect: pass }
      - { ProjectSites: 1, BaselineSites: 2, expect: fail }
      - { ProjectSites: 2, BaselineSites: 1, expect: fail }
      - { UsesMaps: true, ProjectSites: 0, BaselineSites: 0, expect: not-applicable }

  - id: vm42.stratum-samples
    title: Each stratum has at least three samples
    clause: "8.2.1.2"
    kind: should
    for: Project
    each: Strata
    require: Min(ProjectSites, BaselineSites) >= 3
    detail: "{Id} has {ProjectSites} on the project's land and {BaselineSites} at control sites"
    met: Each of {Total|stratum|strata} has three or more of each scenario in each round.
    unmet: "Three to five are advised. {Details}."
    remedy: Core more points there.
    examples:
      - { ProjectSites: 3, BaselineSites: 3, expect: pass }
      - { ProjectSites: 3, BaselineSites: 2, expect: warning }

  - id: vm42.locations
    title: Each sample is placed on the land that it stands for
    clause: "8.2.1.1, 8.2.1.3(9)"
    kind: shall
    for: Project
    ours: the 10 m that a receiver may be out
    each: MassCores
    require: InParcels || IfAbsent(OutsideM, 1000) <= 10
    met: Each of {Total|sample|samples} lies in a parcel.
    unmet: "{Count|sample lies|samples lie} outside the project's parcels and its control sites."
    remedy: Correct the coordinates, or add the parcel.
    examples:
      - { InParcels: true, OutsideM: ~, expect: pass }
      - { InParcels: false, OutsideM: 10, expect: pass }
      - { InParcels: false, OutsideM: 10.1, expect: fail }
      - { InParcels: ~, OutsideM: ~, expect: missing }

  - id: vm42.revisits
    title: The same points are cored again, or all are fresh
    clause: 8.6.2, 8.6.2.2
    kind: flag
    for: Project
    when: RevisitedSites > 0
    otherwise: No point is cored in both rounds.
    each: MassCores
    require: IsPaired
    detail: only in round {Round}
    met: Each of {RevisitedSites|point|points} is cored in both rounds.
    unmet: "{RevisitedSites|point is|points are} revisited, and {Count|core has|cores have} no partner. To drop or add points moves the mean."
    evidence: why these points were dropped or added, and that their carbon played no part in it
    remedy: Core every point again.
    examples:
      - { RevisitedSites: 5, IsPaired: true, expect: pass }
      - { RevisitedSites: 5, IsPaired: false, expect: review }
      - { RevisitedSites: 0, IsPaired: false, expect: not-applicable }

  - id: vm42.revisit-distance
    title: A revisited point has not moved
    clause: 8.2, 8.2.1.5
    kind: flag
    for: Project
    ours: the most of 20 m, for a few metres and two receivers' errors
    each: MassCores
    where: Stated(MovedM)
    none: No point has coordinates in both rounds.
    require: MovedM <= 20
    highest: MovedM
    detail: "{MovedM:0} m from the other round's"
    met: The cores of one point are at most {Worst:0.#} m apart.
    unmet: "{Count|core lies|cores lie} up to {Worst:0} m from the same point's core in the other round."
    evidence: why these points moved
    remedy: Correct the coordinates, or give a moved point a site of its own.
    examples:
      - { MovedM: 20, expect: pass }
      - { MovedM: 20.1, expect: review }
      - { MovedM: ~, expect: not-applicable }

  - id: vm42.points-fixed
    title: The points were fixed before the sampling
    clause: "8.2.1.3(9)"
    kind: shall
    for: Round
    require: LocationsFixed <= FirstDay
    met: &fixed The points were fixed on {LocationsFixed}, and the sampling began on {FirstDay}.
    unmet: *fixed
    remedy: Draw the points before going to the field, and state the day.
    examples:
      - { LocationsFixed: 2020-10-01, FirstDay: 2020-10-01, expect: pass }
      - { LocationsFixed: 2020-10-02, FirstDay: 2020-10-01, expect: fail }

  - id: vm42.first-round
    title: The first round is from the project's start
    clause: "8.2.1"
    kind: unless
    for: Round
    interpretation: docs/standards/vm0042.md#timing
    ours: the most of a year either way
    when: IsFirstRound
    otherwise: This is a later round.
    require: Abs(Days(ProjectStart, MedianDay)) <= 366
    met: &start The project starts on {ProjectStart}, and the round's median day is {MedianDay}.
    unmet: *start
    evidence: why this round stands for the stocks at the start
    examples:
      - { IsFirstRound: true, ProjectStart: 2021-01-01, MedianDay: 2020-01-01, expect: pass }
      - { ProjectStart: 2021-01-01, MedianDay: 2022-01-03, expect: fail }
      - { IsFirstRound: false, ProjectStart: 2021-01-01, MedianDay: 2025-01-01, expect: not-applicable }

  - id: vm42.season
    title: The round is in the season of the first
    clause: "8.2.1.1"
    kind: unless
    for: Round
    interpretation: docs/standards/vm0042.md#timing
    ours: the most of 45 days
    when: "!IsFirstRound"
    otherwise: This is the first round.
    require: SeasonShiftDays <= 45
    met: &season In the year's cycle, the project's land or its control sites were cored {SeasonShiftDays|day|days} from the first round.
    unmet: *season
    evidence: why both rounds are in the same season there
    remedy: Sample at the same time of year.
    examples:
      - { IsFirstRound: false, SeasonShiftDays: 45, expect: pass }
      - { SeasonShiftDays: 46, expect: fail }
      - { IsFirstRound: true, SeasonShiftDays: 46, expect: not-applicable }

  - id: vm42.core-season
    title: No core is out of season
    clause: "8.2.1.1"
    kind: flag
    for: Project
    interpretation: docs/standards/vm0042.md#timing
    ours: the most of 45 days
    each: MassCores
    where: Stated(OffSeasonDays)
    none: No core has a date.
    require: OffSeasonDays <= 45
    highest: OffSeasonDays
    detail: "{OffSeasonDays|day|days} out"
    met: Each of {Total|core|cores} is in season.
    unmet: "{Count|core is|cores are} up to {Worst|day|days} out of season, against the same point's other core or the earlier round."
    evidence: why these cores can be compared
    examples:
      - { OffSeasonDays: 45, expect: pass }
      - { OffSeasonDays: 46, expect: review }
      - { OffSeasonDays: ~, expect: not-applicable }

  - id: vm42.five-years
    title: The soil is measured at least every five years
    clause: "8.2.1, 9.2"
    kind: shall
    for: Round
    interpretation: docs/standards/vm0042.md#timing
    ours: the 45 days of the same season
    when: "!IsFirstRound"
    otherwise: This is the first round.
    require: Days(AddYears(PreviousMedianDay, 5), MedianDay) <= 45
    met: &gap The round's median day is {MedianDay}, and that of the round before is {PreviousMedianDay}.
    unmet: *gap
    remedy: Remeasure within five years.
    examples:
      - { IsFirstRound: false, PreviousMedianDay: 2020-10-01, MedianDay: 2025-11-15, expect: pass }
      - { PreviousMedianDay: 2020-10-01, MedianDay: 2025-11-16, expect: fail }
      - { IsFirstRound: true, PreviousMedianDay: 2010-10-01, MedianDay: 2025-11-16, expect: not-applicable }

  - id: vm42.amendment
    title: The sampling is long after any manure or compost
    clause: "8.2.1.1"
    kind: should
    for: Round
    ours: the least of six months
    require: AddMonths(LastAmendment, 6) <= FirstDay
    met: &amended The last amendment was on {LastAmendment}, and the sampling began on {FirstDay}.
    unmet: *amended
    remedy: Sample just before the next amendment.
    examples:
      - { LastAmendment: 2020-04-01, FirstDay: 2020-10-01, expect: pass }
      - { LastAmendment: 2020-04-02, FirstDay: 2020-10-01, expect: warning }
