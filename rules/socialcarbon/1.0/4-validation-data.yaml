when: IfAbsent(RowCount, 1) > 0
otherwise: The combination has no rows of its own; see sc.validated.

rules:
  - id: sc.independent
    title: The validation studies are apart from the calibration
    clause: "5.1"
    kind: unless
    for: Combination
    each: Rows
    require: "!StudyInCalibration && !SiteInCalibration && FoldsOfStudyOrSite <= 1"
    detail: "'{Study}' at {Site}"
    met: None of {Total|row|rows} shares a study or a location with the calibration or with another fold.
    unmet: "These share a study or a location with the calibration or with another fold: {Details}."
    evidence: why these data are independent all the same
    remedy: Keep each study and location on one side, and calibrate again.
    examples:
      - { StudyInCalibration: false, SiteInCalibration: false, FoldsOfStudyOrSite: 1, expect: pass }
      - { StudyInCalibration: true, SiteInCalibration: false, FoldsOfStudyOrSite: 0, expect: fail }
      - { StudyInCalibration: false, SiteInCalibration: true, FoldsOfStudyOrSite: 0, expect: fail }
      - { StudyInCalibration: false, SiteInCalibration: false, FoldsOfStudyOrSite: 2, expect: fail }

  - id: sc.parameter-sets
    title: Each parameter set is validated
    clause: "5.2.3"
    kind: shall
    for: Combination
    each: NeededParameterSets
    require: IsAmongRows
    detail: "{Id}"
    met: The rows use each of {Total|parameter set|parameter sets} of its zones.
    unmet: "No row uses: {Details}."
    remedy: Add studies that are modelled with these sets.
    examples:
      - { IsAmongRows: true, expect: pass }
      - { IsAmongRows: false, expect: fail }

  - id: sc.zones
    title: Each zone is among the validation data
    clause: "5.2.3"
    kind: unless
    for: Combination
    each: NeededZones
    require: IsAmongRows
    detail: "{Id}"
    met: The rows cover each of {Total|zone|zones}.
    unmet: >-
      No row is from: {Details}. With {TextureCount|texture|textures} and a clay span of {ClaySpan},
      {Count == 1 && Total >= 3 && TextureCount >= 5 && (IfAbsent(ClosestSitesKm, 0) >= 500 || IfAbsent(ClaySpan, 0) >= 30)
      ? "one of the standard's two model exceptions holds" : "neither of the standard's two model exceptions holds"}.
    evidence: why the data test the model widely enough without these zones
    remedy: Add studies from these zones, or narrow the combination's zones.
    examples:
      - { IsAmongRows: true, expect: pass }
      - { IsAmongRows: false, expect: fail }
      - { IsAmongRows: false, evidence: true, expect: review }

  - id: sc.textures
    title: The three commonest textures are among the validation data
    clause: "5.2.3"
    kind: unless
    for: Combination
    each: TexturesByShare
    where: Rank <= 3
    require: IsAmongRows
    detail: "{Id}"
    met: The rows cover the project's {Total|commonest texture|commonest textures}.
    unmet: "No row is on: {Details}."
    evidence: why the data test the model widely enough without these textures
    remedy: Add studies on these textures.
    examples:
      - { Rank: 3, IsAmongRows: true, expect: pass }
      - { Rank: 3, IsAmongRows: false, expect: fail }
      - { Rank: 4, IsAmongRows: false, expect: missing }

  - id: sc.clay-span
    title: The validation data span 15 points of clay
    clause: "5.2.3"
    kind: unless
    for: Combination
    require: ClaySpan >= 15
    met: Clay spans {ClaySpan} points.
    unmet: Clay spans only {ClaySpan} points.
    evidence: why the data test the model widely enough on so narrow a range
    remedy: Add studies on lighter or heavier soil.
    examples:
      - { ClaySpan: 15, expect: pass }
      - { ClaySpan: 14.9, expect: fail }

  - id: sc.unstacked
    title: Some study isolates the practice
    clause: "5.2.3"
    kind: shall
    for: Combination
    require: UnstackedRows > 0
    met: "{UnstackedRows} of {RowCount|row|rows} change this practice alone."
    unmet: Each of {RowCount|row|rows} changes this practice together with another.
    remedy: Add a study that changes this practice alone.
    examples:
      - { UnstackedRows: 1, expect: pass }
      - { UnstackedRows: 0, expect: fail }

  - id: sc.multi-year
    title: Changes of stock span several years
    clause: "5.2.3"
    kind: unless
    for: Combination
    interpretation: docs/standards/socialcarbon.md#validation-data
    ours: the least of 2 years
    when: Source == "SOC"
    otherwise: The source is a flux.
    each: Rows
    require: Years >= 2
    lowest: Years
    detail: "{Years|year|years}"
    met: The shortest of {Total|row|rows} spans {Worst} years.
    unmet: "{Count|row spans|rows span} too short a time; the shortest {Worst|year|years}."
    evidence: that the method measures multi-year effects accurately in so short a time
    remedy: Leave the short trials out.
    examples:
      - { Years: 2, expect: pass }
      - { Years: 1.9, expect: fail }
      - { RowCount: 1, Source: SOC, Years: 1, expect: fail }
      - { RowCount: 1, Source: N2O, Years: 1, expect: not-applicable }
      - { RowCount: 0, Source: SOC, Years: ~, expect: not-applicable }
      - { RowCount: ~, Source: SOC, Years: ~, expect: missing }

  - id: sc.origin
    title: The validation data are peer-reviewed
    clause: "5.2.3"
    kind: unless
    for: Combination
    each: Rows
    require: Origin == "peer-reviewed"
    detail: "{Origin}"
    met: Each of {Total|row|rows} is peer-reviewed.
    unmet: "{Count|row has|rows have} another origin: {Details}."
    evidence: where these data come from, and how they were extracted
    examples:
      - { Origin: peer-reviewed, expect: pass }
      - { Origin: benchmark, expect: fail }

  - id: sc.study-attributes
    title: Each row has its study's attributes
    clause: Box 3
    kind: shall
    for: Combination
    each: Rows
    require: Given(Citation, Zone, Texture, ClayPercent, Years, Technique) && (Source != "SOC" || Given(DepthCm))
    met: Each of {Total|row|rows} has them all.
    examples:
      - { Citation: A, Zone: z, Texture: loam, ClayPercent: 20, Years: 1, Technique: chambers, Source: N2O, expect: pass }
      - { Citation: A, Zone: z, Texture: loam, ClayPercent: 20, Years: 9, Technique: dry combustion, Source: SOC, expect: missing }
      - { Citation: A, Zone: z, Texture: loam, ClayPercent: 20, Years: 9, Technique: dry combustion, Source: SOC,
          DepthCm: 30, expect: pass }

  - id: sc.flux-methods
    title: The aggregation of fluxes is described
    clause: "5.2.3"
    kind: document
    for: Combination
    when: Source != "SOC"
    otherwise: The source is not a flux.
    evidence: how the fluxes were summed over time, and which parts of the year were not measured
    examples:
      - { Source: N2O, evidence: true, expect: pass }
      - { Source: SOC, expect: not-applicable }
