- id: vm42.approach
  title: The soil is measured and remeasured
  clause: "8.1"
  kind: shall
  for: Project
  interpretation: docs/standards/vm0042.md#what-is-not-checked
  require: Approach == 2 || IsModelChecked
  met: Approach 2 is declared.
  unmet: Approach 1 is declared, and its model does not stand.
  remedy: Approach 1 needs an auditor's own check of the model and its results.
  examples:
    - { Approach: 2, IsModelChecked: false, expect: pass }
    - { Approach: 1, IsModelChecked: ~, expect: missing }
    - { Approach: 1, IsModelChecked: true, expect: pass }
    - { Approach: 1, IsModelChecked: false, expect: fail }

- id: vm42.practices
  title: The project changes a practice
  clause: "4(1), 4(2)"
  kind: shall
  for: Project
  require: Length(Practices) > 0
  met: "The project changes: {Practices}."
  unmet: No practice changes. Biochar by itself is not one.
  also:
    - if: Stated(SmallestAdjustmentPercent)
      require: SmallestAdjustmentPercent > 5
      unmet: A rate changes by only {SmallestAdjustmentPercent}%, and must change by more than 5%.
  remedy: Name the practices that change, and leave out land where the change is 5% or less.
  examples:
    - { Practices: [cropping], SmallestAdjustmentPercent: ~, expect: pass }
    - { Practices: [], expect: fail }
    - { SmallestAdjustmentPercent: 5.1, expect: pass }
    - { SmallestAdjustmentPercent: 5, expect: fail }

- id: vm42.practice-change
  title: The change of practice is real
  clause: "4(1), 4(2), 4(5), 4(6)"
  kind: judge
  for: Project
  evidence: each field's practices before and since the start, its cover in the ten years before, and the studies on yields
  examples:
    - { evidence: true, expect: review }
    - { expect: missing }

- id: vm42.land-use
  title: The land is cropland or grassland
  clause: "4(3)"
  kind: shall
  for: Project
  each: ProjectParcels
  require: OneOf(LandUse, "cropland", "arable", "grassland", "pasture")
  detail: "{LandUse}"
  met: Each of {Total|parcel|parcels} is cropland or grassland.
  unmet: "{Count|parcel is|parcels are} not given as cropland or grassland: {Details}."
  remedy: Give land_use as cropland or grassland, and take other land out of the project.
  examples:
    - { LandUse: Cropland, expect: pass }
    - { LandUse: forest, expect: fail }

- id: vm42.land-use-kept
  title: The land keeps its use
  clause: "4(3)"
  kind: unless
  for: Project
  require: "!LandUseChanged"
  met: No change between cropland and grassland is declared.
  unmet: Land has changed between cropland and grassland.
  evidence: the long-term plan for grass leys, or that the land was degraded and would stay so
  examples:
    - { LandUseChanged: false, expect: pass }
    - { LandUseChanged: true, expect: fail }

- id: vm42.native-ecosystems
  title: No native ecosystem was cleared in the ten years before
  clause: "4(5)"
  kind: shall
  for: Project
  require: "!NativeEcosystemCleared"
  met: No clearing is declared.
  unmet: Clearing is declared.
  remedy: Take the cleared land out of the project.
  examples:
    - { NativeEcosystemCleared: false, expect: pass }
    - { NativeEcosystemCleared: true, expect: fail }

- id: vm42.recent-conversion
  title: No parcel was converted in the ten years before
  clause: 4(5)
  kind: flag
  for: Project
  each: ProjectParcels
  where: Stated(YearsSinceConversion)
  none: No parcel gives a year of conversion.
  require: YearsSinceConversion > 10
  detail: from {IfAbsent(FormerCover, "another cover")} in {ConvertedYear:0}
  met: Each of {Total|parcel|parcels} was converted earlier.
  unmet: "{Count|parcel was|parcels were} converted within ten years of the start: {Details}."
  evidence: that the former cover was no native ecosystem
  examples:
    - { YearsSinceConversion: 11, expect: pass }
    - { YearsSinceConversion: 10, expect: review }
    - { YearsSinceConversion: ~, expect: not-applicable }

- id: vm42.yields
  title: No lasting loss of yield above 5% is expected
  clause: "4(6)"
  kind: shall
  for: Project
  require: YieldLossPercent <= 5
  met: &loss The expected loss is {YieldLossPercent}%.
  unmet: *loss
  remedy: Leave out the practices that cost this much yield.
  examples:
    - { YieldLossPercent: 5, expect: pass }
    - { YieldLossPercent: 5.1, expect: fail }

- id: vm42.biochar
  title: Any biochar is declared, and taken off
  clause: "4(7)"
  kind: shall
  for: Project
  require: Given(BiocharCarbonT)
  met: "{BiocharCarbonT} t of carbon in biochar come off the project's change."
  unmet: The carbon in biochar is not declared.
  remedy: State biocharCarbonT, which is 0 where none was spread.
  examples:
    - { BiocharCarbonT: 0, expect: pass }
    - { BiocharCarbonT: ~, expect: missing }

- id: vm42.wetland
  title: The land is not wetland
  clause: "4(8)"
  kind: shall
  for: Project
  require: "!Wetland"
  met: No wetland is declared.
  unmet: Wetland is declared.
  remedy: Take the wetland out. A crop that is flooded on purpose is no wetland.
  examples:
    - { Wetland: false, expect: pass }
    - { Wetland: true, expect: fail }

- id: vm42.flooded-crops
  title: Flooded crops leave nearby wetlands alone
  clause: "4(8)"
  kind: explain
  for: Project
  require: "!PermanentFlooding && !AltersGroundwater"
  met: No flooding and no change of groundwater is declared.
  unmet: Land is flooded, or its groundwater is altered.
  evidence: that the water of nearby wetlands is not affected
  examples:
    - { PermanentFlooding: false, AltersGroundwater: false, expect: pass }
    - { PermanentFlooding: true, AltersGroundwater: false, expect: missing }
    - { PermanentFlooding: false, AltersGroundwater: true, expect: missing }
