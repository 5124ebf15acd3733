when: Approach == 2
otherwise: This is checked under Approach 2 only.

rules:
  - id: vm42.control-sites
    title: There are at least three control sites
    clause: "8.2"
    kind: shall
    for: Project
    require: ControlSiteCount >= 3
    met: &sites The parcels have {ControlSiteCount|control site|control sites}.
    unmet: *sites
    remedy: Give each control site as a parcel with the scenario baseline.
    examples:
      - { Approach: 2, ControlSiteCount: 3, expect: pass }
      - { ControlSiteCount: 2, expect: fail }
      - { Approach: 1, ControlSiteCount: 0, expect: not-applicable }

  - id: vm42.control-sites-apart
    title: The control sites are not one field in parts
    clause: "8.2"
    kind: flag
    for: Project
    ours: sites within about ten metres of each other count as one
    require: SeparateControlSites >= Min(3, ControlSiteCount)
    met: The control sites lie in {SeparateControlSites|place|places}.
    unmet: The {ControlSiteCount} control sites touch, and lie in only {SeparateControlSites|place|places}.
    evidence: that each is a site with its own management
    examples:
      - { SeparateControlSites: 3, ControlSiteCount: 5, expect: pass }
      - { SeparateControlSites: 2, ControlSiteCount: 3, expect: review }

  - id: vm42.control-per-stratum
    title: Each stratum has a control site
    clause: "8.2"
    kind: shall
    for: Project
    each: Strata
    require: OwnControlSites >= 1
    detail: "{Id}"
    met: Each of {Total|stratum|strata} has one.
    unmet: "{Count|stratum has|strata have} no control site: {Details}."
    remedy: Give each control site the stratum that it stands for, and add one where a stratum has none.
    examples:
      - { OwnControlSites: 1, expect: pass }
      - { OwnControlSites: 0, expect: fail }

  - id: vm42.control-distance
    title: Control sites are within 250 km of their land
    clause: "8.2"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    constants: { MostKm: 250 }
    each: ControlSites
    none: There are no control sites.
    require: DistanceKm <= MostKm
    highest: DistanceKm
    detail: "{Id} is {DistanceKm:0} km from stratum {LinkedStratum}"
    met: The farthest control site is {Worst:0.#} km from its stratum.
    unmet: "{Count|control site is|control sites are} too far: {Details}."
    also:
      - each: ProjectParcels
        where: Stated(ControlKm)
        none: No parcel has a control site.
        require: ControlKm <= MostKm
        highest: ControlKm
        detail: "{ControlKm:0} km"
        unmet: "{Count|parcel is|parcels are} up to {Worst:0} km from the nearest control site of the same stratum."
    remedy: Set up a control site nearer to this land.
    examples:
      - { DistanceKm: 250, expect: pass }
      - { DistanceKm: 250.1, expect: fail }
      - { ControlKm: 250, expect: pass }
      - { ControlKm: 250.1, expect: fail }
      - { ControlKm: ~, expect: not-applicable }

  - id: vm42.control-fixed
    title: Each control site is cored in every round since its first
    clause: "8.2"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: RoundsMissed == 0
    detail: "{Id} has no cores in {RoundsMissed|round|rounds}"
    met: Each of {Total|control site|control sites} is cored in every round since its first.
    unmet: "A control site must stay where it is. {Details}."
    remedy: Core the same control sites in every round.
    examples:
      - { RoundsMissed: 0, expect: pass }
      - { RoundsMissed: 1, expect: fail }

  - id: vm42.control-slope
    title: Control sites have the slope of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: OneOf(SlopeClass, StratumSlopeClass)
    detail: "{Id} has {SlopeClass} against {StratumSlopeClass}"
    met: Each of {Total|control site|control sites} has the slope class of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in slope class: {Details}."
    also:
      - each: ControlSites
        where: OneOf(SlopeClass, "hilly", "moderately steep", "steep", "very steep")
        none: No control site is hilly or steeper.
        require: AspectGap <= 30
        detail: "{Id} by {AspectGap:0}°"
        unmet: "{Count|control site faces|control sites face} over 30° away from the stratum: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { SlopeClass: level, StratumSlopeClass: level, expect: pass }
      - { SlopeClass: level, StratumSlopeClass: hilly, expect: fail }
      - { SlopeClass: steep, StratumSlopeClass: steep, AspectGap: 30, expect: pass }
      - { SlopeClass: steep, StratumSlopeClass: steep, AspectGap: 31, expect: fail }
      - { SlopeClass: level, StratumSlopeClass: level, AspectGap: 90, expect: pass }

  - id: vm42.control-texture
    title: Control sites have the texture of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: OneOf(Texture, StratumTexture)
    detail: "{Id} has {Texture} against {StratumTexture}"
    met: Each of {Total|control site|control sites} has the texture class of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in texture class: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { Texture: loam, StratumTexture: loam, expect: pass }
      - { Texture: loam, StratumTexture: clay, expect: fail }

  - id: vm42.control-soil-group
    title: Control sites have the soil group of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: OneOf(SoilGroup, StratumSoilGroup)
    detail: "{Id} has {SoilGroup} against {StratumSoilGroup}"
    met: Each of {Total|control site|control sites} has the soil group of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in soil group: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { SoilGroup: Luvisol, StratumSoilGroup: Luvisol, expect: pass }
      - { SoilGroup: Luvisol, StratumSoilGroup: Cambisol, expect: fail }

  - id: vm42.control-carbon
    title: Control sites start with the carbon of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    where: "!IsNew"
    none: There are no control sites.
    require: SocPValue >= 0.1
    lowest: SocPValue
    detail: "{Id} by {SocDifference:0.##} points of carbon (p = {SocPValue})"
    met: No control site differs from its stratum at 90% confidence. The lowest p is {Worst}.
    unmet: "{Count|control site differs|control sites differ} from the stratum in the first round: {Details}."
    remedy: Choose a control site whose soil is like the stratum's.
    examples:
      - { SocPValue: 0.1, expect: pass }
      - { SocPValue: 0.099, expect: fail }
      - { IsNew: false, SocPValue: 0.5, expect: pass }
      - { IsNew: true, SocPValue: 0, expect: not-applicable }

  - id: vm42.control-history
    title: Control sites were farmed as their stratum was
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: OneOf(Tillage, StratumTillage)
    detail: "{Id} has {Tillage} against {StratumTillage}"
    met: Each of {Total|control site|control sites} has the tillage of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in tillage: {Details}."
    also:
      - each: ControlSites
        none: There are no control sites.
        require: OneOf(ResidueRemoval, StratumResidueRemoval)
        detail: "{Id} has {ResidueRemoval} against {StratumResidueRemoval}"
        unmet: "The removal of residues differs: {Details}."
      - each: ControlSites
        none: There are no control sites.
        require: OneOf(CropGroup, StratumCropGroup)
        detail: "{Id} has {CropGroup} against {StratumCropGroup}"
        unmet: "The crop group differs: {Details}."
      - each: ControlSites
        none: There are no control sites.
        require: OneOf(Manure, StratumManure)
        detail: "{Id} has {Manure} against {StratumManure}"
        unmet: "The use of manure differs: {Details}."
      - each: ControlSites
        none: There are no control sites.
        require: OneOf(Compost, StratumCompost)
        detail: "{Id} has {Compost} against {StratumCompost}"
        unmet: "The use of compost differs: {Details}."
      - each: ControlSites
        none: There are no control sites.
        require: OneOf(Irrigation, StratumIrrigation)
        detail: "{Id} has {Irrigation} against {StratumIrrigation}"
        unmet: "The irrigation differs: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { Tillage: full, StratumTillage: full, expect: pass }
      - { Tillage: full, StratumTillage: reduced, expect: fail }
      - { ResidueRemoval: a, StratumResidueRemoval: a, expect: pass }
      - { ResidueRemoval: a, StratumResidueRemoval: b, expect: fail }
      - { CropGroup: a, StratumCropGroup: a, expect: pass }
      - { CropGroup: a, StratumCropGroup: b, expect: fail }
      - { Manure: a, StratumManure: a, expect: pass }
      - { Manure: a, StratumManure: b, expect: fail }
      - { Compost: a, StratumCompost: a, expect: pass }
      - { Compost: a, StratumCompost: b, expect: fail }
      - { Irrigation: a, StratumIrrigation: a, expect: pass }
      - { Irrigation: a, StratumIrrigation: b, expect: fail }

  - id: vm42.control-former-cover
    title: Control sites were converted as their stratum was
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    where: IfAbsent(YearsSinceEither, 0) <= 50
    none: No control site or stratum was converted in the 50 years before the start.
    require: OneOf(FormerCover, StratumFormerCover)
    detail: "{Id} has {FormerCover} against {StratumFormerCover}"
    met: Each of {Total|control site|control sites} has the former cover of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in former cover: {Details}."
    also:
      - each: ControlSites
        where: '!OneOf(FormerCover, "none") && IfAbsent(YearsSinceEither, 0) <= 50'
        none: No control site was converted in the 50 years before the start.
        require: Abs(ConvertedYear - StratumConvertedYear) <= 10
        detail: "{Id} in {ConvertedYear:0} against {StratumConvertedYear:0}"
        unmet: "{Count|control site was|control sites were} converted over ten years apart from the stratum: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { FormerCover: none, StratumFormerCover: none, expect: pass }
      - { FormerCover: none, StratumFormerCover: forest, expect: fail }
      - { FormerCover: forest, StratumFormerCover: forest, ConvertedYear: 1990, StratumConvertedYear: 2000, expect: pass }
      - { FormerCover: forest, StratumFormerCover: forest, ConvertedYear: 1989, StratumConvertedYear: 2000, expect: fail }
      - { FormerCover: none, StratumFormerCover: none, ConvertedYear: 1900, StratumConvertedYear: 1950, expect: pass }
      - { YearsSinceEither: 51, FormerCover: forest, StratumFormerCover: savanna, ConvertedYear: 1850, StratumConvertedYear: 1900, expect: not-applicable }
      - { YearsSinceEither: 50, FormerCover: forest, StratumFormerCover: savanna, ConvertedYear: 1970, StratumConvertedYear: 1970, expect: fail }

  - id: vm42.control-ecoregion
    title: Control sites are in the ecoregion of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: OneOf(Ecoregion, StratumEcoregion)
    detail: "{Id} has {Ecoregion} against {StratumEcoregion}"
    met: Each of {Total|control site|control sites} has the ecoregion of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in ecoregion: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { Ecoregion: a, StratumEcoregion: a, expect: pass }
      - { Ecoregion: a, StratumEcoregion: b, expect: fail }

  - id: vm42.control-climate
    title: Control sites are in the climate zone of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#control-sites
    each: ControlSites
    none: There are no control sites.
    require: OneOf(ClimateZone, StratumClimateZone)
    detail: "{Id} has {ClimateZone} against {StratumClimateZone}"
    met: Each of {Total|control site|control sites} has the climate zone of its stratum.
    unmet: "{Count|control site differs|control sites differ} from the stratum in climate zone: {Details}."
    remedy: Choose a control site that is like the stratum, or divide the stratum.
    examples:
      - { ClimateZone: a, StratumClimateZone: a, expect: pass }
      - { ClimateZone: a, StratumClimateZone: b, expect: fail }

  - id: vm42.control-rain
    title: Control sites have the rainfall of their stratum
    clause: "8.2, Table 7"
    kind: shall
    for: Project
    each: ControlSites
    none: There are no control sites.
    require: Abs(PrecipitationMm - StratumPrecipitationMm) <= 100.000001
    detail: "{Id} has {PrecipitationMm:0} mm against {StratumPrecipitationMm:0}"
    met: Each of {Total|control site|control sites} is within 100 mm a year of its stratum.
    unmet: "{Count|control site is|control sites are} over 100 mm a year from the stratum: {Details}."
    remedy: Choose a control site with the stratum's rainfall.
    examples:
      - { PrecipitationMm: 700, StratumPrecipitationMm: 600, expect: pass }
      - { PrecipitationMm: 499, StratumPrecipitationMm: 600, expect: fail }

  - id: vm42.even-strata
    title: Each parcel is like the rest of its stratum
    clause: 8.1, 8.2.1.2
    kind: flag
    for: Project
    each: ProjectParcels
    require: Length(UnlikeIn) == 0
    detail: "{UnlikeIn}"
    met: None of {Total|parcel|parcels} differs from its stratum in use, slope, soil or climate.
    unmet: "{Count|parcel differs|parcels differ} from most of the stratum, whose cores and control sites may not speak for that land."
    evidence: that this land changes as the rest of its stratum does
    remedy: Give such land a stratum of its own.
    examples:
      - { UnlikeIn: [], expect: pass }
      - { UnlikeIn: [texture], expect: review }

  - id: vm42.control-management
    title: The control sites are farmed as the baseline would be
    clause: "8.2, 9.3"
    kind: judge
    for: Project
    evidence: each control site's plan and records, that it is large enough for normal farming with no edge effects, and the sources of its Table 7 values
    examples:
      - { evidence: true, expect: review }
      - { expect: missing }
