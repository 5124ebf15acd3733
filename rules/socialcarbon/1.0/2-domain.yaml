- id: sc.zoning
  like: reference.climate-zones
  title: The zones are IPCC climate zones, or approved land regions
  clause: "5.2.2"
  kind: shall
  for: Project
  each: Zones
  require: 'Zoning == "climate-zone" ? Has(IpccClimateZones, Id) : RegionsApproved'
  detail: "'{Id}'"
  met: Each of {Total|zone|zones} is an allowed {Zoning}.
  unmet: '{Zoning == "climate-zone" ? "These are not climate zones of IPCC 2019" : "The VVB has not approved these land regions"}: {Details}.'
  remedy: Name the IPCC 2019 climate zones, or have the VVB approve the regions.
  examples:
    - { Zoning: climate-zone, Id: Cool Temperate Dry, expect: pass }
    - { Zoning: climate-zone, Id: Prairie, expect: fail }
    - { Zoning: land-region, Id: Prairie, RegionsApproved: true, expect: pass }
    - { Zoning: land-region, Id: Prairie, RegionsApproved: false, expect: fail }

- id: sc.practices
  title: Each practice is a listed category
  clause: Table 1, 5.2.3
  kind: shall
  for: Project
  constants:
    Categories: [inorganic-nitrogen, organic-amendments, water-management, soil-disturbance, cropping, grazing]
  each: Combinations
  require: Has(Categories, Practice) || (OneOf(Practice, "inorganic-sulphur") && Flooded)
  detail: "{Practice} on {CropGroup}"
  met: Each of {Total|combination|combinations} has a listed practice.
  unmet: "These are not listed: {Details}. The categories are {Categories}, and inorganic-sulphur on a flooded crop."
  also:
    # A row that does not say what it measures would drop out of every combination.
    - each: ValidationRows
      none: There are no observations.
      require: Given(Study, Practices, CropGroups, RowSource)
  remedy: Declare each practice under its category.
  examples:
    - { Practice: grazing, expect: pass }
    - { Practice: biochar, expect: fail }
    - { Practice: inorganic-sulphur, Flooded: true, expect: pass }
    - { Practice: inorganic-sulphur, Flooded: false, expect: fail }
    - { Study: A, Practices: [grazing], CropGroups: [pasture], RowSource: SOC, expect: pass }
    - { Study: ~, Practices: [grazing], CropGroups: [pasture], RowSource: SOC, expect: missing }

- id: sc.crop-groups
  title: Each crop group has its own five attributes
  clause: "5.2.2"
  kind: shall
  for: Project
  each: CropGroups
  require: Given(NitrogenFixing, LifeCycle, Pathway, GrowthForm, Flooded) && !Stated(Twin)
  detail: has the attributes of '{Twin}'
  met: Each of {Total|group|groups} states all five, and differs from the others.
  unmet: "{Count} groups share all five attributes with another, such as '{Id}' and '{Twin}'."
  remedy: Merge the groups that are alike.
  examples:
    - { NitrogenFixing: false, LifeCycle: annual, Pathway: C4, GrowthForm: herbaceous, Flooded: false, expect: pass }
    - { NitrogenFixing: false, LifeCycle: annual, Pathway: C4, GrowthForm: herbaceous, Flooded: false, Twin: sorghum, expect: fail }
    - { NitrogenFixing: false, LifeCycle: annual, expect: missing }

- id: sc.soils
  title: Each soil is a USDA texture class, with clay that the class allows
  clause: "5.2.2"
  kind: shall
  for: Project
  each: Soils
  like: reference.usda-clay
  detail: "{Texture} with {LeastClay}–{MostClay}% clay"
  met: Each of {Total|soil|soils} is one of the 12 classes, with clay that fits it.
  unmet: "These are no class, or have clay that their class does not allow: {Details}."
  remedy: Classify the soils by the USDA texture triangle.
  examples:
    - { Texture: Loam, LeastClay: 7, MostClay: 27, expect: pass }
    - { Texture: Loam, LeastClay: 7, MostClay: 28, expect: fail }
    - { Texture: Loam, LeastClay: 6, MostClay: 27, expect: fail }
    - { Texture: peat, LeastClay: 0, MostClay: 5, expect: fail }
    - { Texture: peat, LeastClay: 20, MostClay: 20, expect: fail }
    - { Texture: peat, LeastClay: 40, MostClay: 40, expect: fail }
    - { Texture: sand, LeastClay: 0, MostClay: 10, expect: pass }
    - { Texture: sand, LeastClay: 0, MostClay: 11, expect: fail }
    - { Texture: loamy sand, LeastClay: 0, MostClay: 15, expect: pass }
    - { Texture: loamy sand, LeastClay: 0, MostClay: 16, expect: fail }
    - { Texture: sandy loam, LeastClay: 0, MostClay: 20, expect: pass }
    - { Texture: sandy loam, LeastClay: 0, MostClay: 21, expect: fail }
    - { Texture: silt loam, LeastClay: 0, MostClay: 27, expect: pass }
    - { Texture: silt loam, LeastClay: 0, MostClay: 28, expect: fail }
    - { Texture: silt, LeastClay: 0, MostClay: 12, expect: pass }
    - { Texture: silt, LeastClay: 0, MostClay: 13, expect: fail }
    - { Texture: sandy clay loam, LeastClay: 20, MostClay: 35, expect: pass }
    - { Texture: sandy clay loam, LeastClay: 19, MostClay: 35, expect: fail }
    - { Texture: sandy clay loam, LeastClay: 20, MostClay: 36, expect: fail }
    - { Texture: clay loam, LeastClay: 27, MostClay: 40, expect: pass }
    - { Texture: silty clay loam, LeastClay: 27, MostClay: 40, expect: pass }
    - { Texture: clay loam, LeastClay: 26, MostClay: 40, expect: fail }
    - { Texture: clay loam, LeastClay: 27, MostClay: 41, expect: fail }
    - { Texture: sandy clay, LeastClay: 35, MostClay: 55, expect: pass }
    - { Texture: sandy clay, LeastClay: 34, MostClay: 55, expect: fail }
    - { Texture: sandy clay, LeastClay: 35, MostClay: 56, expect: fail }
    - { Texture: silty clay, LeastClay: 40, MostClay: 60, expect: pass }
    - { Texture: silty clay, LeastClay: 39, MostClay: 60, expect: fail }
    - { Texture: silty clay, LeastClay: 40, MostClay: 61, expect: fail }
    - { Texture: clay, LeastClay: 40, MostClay: 100, expect: pass }
    - { Texture: clay, LeastClay: 39, MostClay: 100, expect: fail }
    - { Texture: clay, LeastClay: 40, MostClay: 101, expect: fail }

- id: sc.row-clay
  title: Each trial's clay is what its texture allows
  clause: "5.2.2"
  kind: flag
  for: Project
  each: Trials
  none: There are no validation rows.
  like: reference.usda-clay
  detail: "{Texture} with {MostClay}% clay"
  met: Each of {Total|row|rows} has clay that fits its texture.
  unmet: >-
    {Count|row has|rows have} a texture that is no class, or clay that the class does not allow: {Details}. The span of clay and
    the textures that the trials cover rest on these.
  evidence: the trials' own reports of texture and clay
  remedy: Take each trial's texture and clay from its paper.

- id: sc.parcels-in-domain
  title: The parcels lie in the zones and soils that the model is validated for
  clause: 5.2.2, 5.2.3
  kind: flag
  for: Project
  each: Parcels
  where: Stated(ClimateZone) && Zoning == "climate-zone"
  none: No parcel names a climate zone or a texture.
  require: Has(ZoneNames, ClimateZone)
  detail: is in the zone '{ClimateZone}'
  met: Each of {Total|parcel|parcels} is in a declared zone.
  unmet: "{Count|parcel lies|parcels lie} in a zone that is not declared, and so not validated, such as '{ClimateZone}'."
  also:
    - each: Parcels
      where: Stated(Texture)
      none: No parcel names a texture.
      require: Has(SoilTextures, Texture)
      detail: is on {Texture}
      unmet: "{Count|parcel has|parcels have} a texture that is not among the declared soils, such as {Texture}."
  evidence: that no credits are claimed for these parcels
  remedy: Declare the parcels' own zones and soils, and validate the model for them.
  examples:
    - { ClimateZone: Boreal dry, Zoning: climate-zone, ZoneNames: [boreal dry], expect: pass }
    - { ClimateZone: Tropical dry, Zoning: climate-zone, ZoneNames: [boreal dry], expect: review }
    - { ClimateZone: Tropical dry, Zoning: land-region, ZoneNames: [prairie], expect: not-applicable }
    - { ClimateZone: ~, Zoning: climate-zone, ZoneNames: [boreal dry], Texture: loam, SoilTextures: [loam], expect: pass }
    - { Texture: clay, SoilTextures: [loam], expect: review }
    - { ClimateZone: Boreal dry, Zoning: climate-zone, ZoneNames: [boreal dry], Texture: ~, SoilTextures: [loam], expect: pass }

- id: sc.substitution
  title: A substitute crop is of a validated group
  clause: "5.3"
  kind: shall
  for: Project
  restsOn: [sc.validated]
  each: Substitutions
  none: There are no substitutions.
  require: AnyStands(SubstituteCombinations)
  detail: "{Id} is replaced by {SubstituteGroup}"
  met: Each of {Total|substitute|substitutes} is of a group that a combination validates.
  unmet: "No combination validates the substitute's group: {Details}."
  remedy: Substitute a crop of a validated group.
  examples:
    - { SubstituteCombinations: ["combination:a"], findings: { "combination:a": pass }, expect: pass }
    - { SubstituteCombinations: ["combination:a"], findings: { "combination:a": fail }, expect: fail }
    - { SubstituteCombinations: [], expect: fail }

- id: sc.substitution-conservative
  title: A substitute crop is of the crop's own group
  clause: "5.3"
  kind: explain
  for: Project
  each: Substitutions
  none: There are no substitutions.
  require: SubstituteGroup == OwnGroup
  detail: "{Id} ({OwnGroup}) is replaced by {SubstituteGroup}"
  met: Each of {Total|substitute|substitutes} is of its crop's own group.
  unmet: "A crop of another group stands in: {Details}."
  evidence: peer-reviewed support that the substitute is conservative in both baseline and project
  examples:
    - { SubstituteGroup: cereals, OwnGroup: cereals, expect: pass }
    - { SubstituteGroup: grass, OwnGroup: cereals, expect: missing }
