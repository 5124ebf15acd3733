# These hold for every modelling goal.

- id: gs.goal
  title: The modelling goal is stated
  clause: "5.2.5"
  kind: shall
  for: Project
  require: Given(Goal)
  met: The goal is {Goal}.
  remedy: Set the goal to model-based, model-assisted or variance.
  examples:
    - { Goal: variance, expect: pass }
    - { Goal: ~, expect: missing }

- id: gs.objectives-on-time
  title: The objectives were submitted before the calculation period
  clause: "1.1"
  kind: shall
  for: Project
  require: ObjectivesSubmitted < PeriodStart
  met: They were submitted on {ObjectivesSubmitted}, and the period starts on {PeriodStart}.
  unmet: They were submitted on {ObjectivesSubmitted}, which is not before the period's start on {PeriodStart}.
  remedy: Start the calculation period after the day on which the objectives were submitted.
  examples:
    - { ObjectivesSubmitted: 2020-06-30, PeriodStart: 2020-07-01, expect: pass }
    - { ObjectivesSubmitted: 2020-07-01, PeriodStart: 2020-07-01, expect: fail }

- id: gs.objective
  title: Each unit has a complete modelling objective
  clause: "5.2.4"
  kind: shall
  for: Project
  each: Units
  require: Given(TargetVariable, Activity, ClimateZone, SoilType)
  met: Each of {Total|unit|units} states its target variable, activity, climate zone and soil type.
  also:
    - require: Given(ProjectTopCm, ProjectBottomCm)
      met: The depth is {ProjectTopCm}–{ProjectBottomCm} cm.
  examples:
    - { TargetVariable: stock, Activity: no-till, ClimateZone: boreal dry, SoilType: loam, ProjectTopCm: 0, ProjectBottomCm: 30, expect: pass }
    - { TargetVariable: stock, Activity: no-till, ClimateZone: boreal dry, SoilType: ~, expect: missing }
    - { ProjectTopCm: ~, expect: missing }

- id: gs.parcel-attributes
  title: Each parcel has the attributes of Table 1
  clause: Table 1
  kind: shall
  for: Project
  like: reference.climate-zones
  each: Parcels
  require: >-
    Given(Id, Name, Boundary, CreditingStart, CreditingEnd, Objective, Unit, Texture, ClayPercent, Vegetation, LandUse, ManagementHistory)
    && Has(IpccClimateZones, ClimateZone)
  detail: its climate zone is '{ClimateZone}'
  met: Each of {Total|parcel|parcels} has every attribute.
  unmet: "{Count|parcel has|parcels have} a climate zone that is not one of IPCC 2019, such as '{ClimateZone}'. Those are: {IpccClimateZones}."
  remedy: Name each parcel's IPCC 2019 climate zone.
  examples:
    - { Id: a, Name: A, Boundary: true, CreditingStart: 2020-01-01, CreditingEnd: 2030-01-01, Objective: stock, Unit: u, Texture: loam, ClayPercent: 20,
        Vegetation: grass, LandUse: pasture, ManagementHistory: grazed, ClimateZone: "Cool Temperate, Moist", expect: pass }
    - { Id: a, ClimateZone: cool temperate moist, expect: missing }
    - { Id: a, ClimateZone: Mediterranean, expect: fail }

- id: gs.parcel-clay
  title: Each parcel's clay is what its texture allows
  clause: Table 1, 5.2.4
  kind: flag
  for: Project
  like: reference.usda-clay
  each: Parcels
  none: There are no parcels.
  detail: "{Texture} with {MostClay}% clay"
  met: Each of {Total|parcel|parcels} has clay that fits its texture.
  unmet: >-
    {Count|parcel has|parcels have} a texture that is no USDA class, or clay that the class does not allow: {Details}. Unlike soils
    under one name can share a unit, which makes the model's tests easier.
  evidence: the soil survey or the analysis behind each parcel's texture
  remedy: Classify each parcel by the USDA texture triangle.

- id: gs.parcel-records
  title: The parcels' owners, inputs and energy use are recorded
  clause: "5.2.3"
  kind: document
  for: Project
  evidence: each parcel's owner and address, its fertiliser and agrochemicals, and its fuel and electricity

- id: gs.model-version
  title: The model can be reproduced
  clause: "5.3.1"
  kind: shall
  for: Project
  require: Given(ModelName, ModelVersion) && (!Stochastic || Given(ModelSeed))
  met: The model is {ModelName}, version {ModelVersion}.
  examples:
    - { ModelName: RothC, ModelVersion: "26.3", Stochastic: false, expect: pass }
    - { ModelName: forest, ModelVersion: "1", Stochastic: true, ModelSeed: 42, expect: pass }
    - { ModelName: forest, ModelVersion: "1", Stochastic: true, expect: missing }
    - { ModelName: forest, ModelVersion: "1", expect: missing }

- id: gs.dismissed-models
  title: The dismissed models are listed, each with a reason
  clause: "5.3.5"
  kind: shall
  for: Project
  require: Given(DismissedModelCount)
  met: The list has {DismissedModelCount|model|models}.
  also:
    - each: DismissedModels
      none: The list is empty.
      require: Given(Name, Reason)
  examples:
    - { DismissedModelCount: 0, expect: pass }
    - { DismissedModelCount: ~, expect: missing }
    - { DismissedModelCount: 1, Name: RothC, Reason: ~, expect: missing }
    - { DismissedModelCount: 1, Name: RothC, Reason: It has no grazing, expect: pass }

- id: gs.calibration
  title: The calibration is described
  clause: 5.3.1, 5.5.3
  kind: document
  for: Project
  evidence: the calibration's data and method, and the versions of the model's inputs

- id: gs.design-based
  title: The stocks come from measured samples
  clause: "6.1"
  kind: document
  for: Project
  when: Goal != "model-based"
  otherwise: The goal is model-based, so the model is validated instead.
  evidence: how the stocks are estimated from measured samples, and not from the model
  examples:
    - { Goal: model-assisted, evidence: true, expect: pass }
    - { Goal: model-based, expect: not-applicable }

- id: gs.sample-size
  title: The round has enough samples for the wanted precision
  clause: Box 5
  kind: should
  for: Round
  constants: { SizeConfidence: 0.9 }
  require: N >= RequiredSampleSize
  met: The round has {N|sample|samples}, and Equation 6 or 7 asks for {RequiredSampleSize}.
  unmet: The round has {N|sample|samples}, and Equation 6 or 7 asks for {RequiredSampleSize}.
  remedy: Take more samples, so that a measured estimate can take over if the model fails a verification.
  examples:
    - { N: 35, RequiredSampleSize: 35, expect: pass }
    - { N: 34, RequiredSampleSize: 35, expect: warning }
    - { N: 34, RequiredSampleSize: ~, expect: not-applicable }
