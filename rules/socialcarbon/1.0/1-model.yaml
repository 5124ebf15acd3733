- id: sc.model-public
  title: The model is public
  clause: 4(1)
  kind: shall
  for: Project
  require: ModelPublic
  met: The model is declared to be public.
  unmet: The model is declared not to be public.
  remedy: Use a model that is publicly available.
  examples:
    - { ModelPublic: true, expect: pass }
    - { ModelPublic: false, expect: fail }

- id: sc.model-reviewed
  title: Peer-reviewed studies support the model
  clause: 4(2)
  kind: judge
  for: Project
  evidence: peer-reviewed studies in which the model simulates these practices well

- id: sc.model-version
  title: Project, baseline and validation use one model version
  clause: 4(3), 5.1
  kind: shall
  for: Project
  require: ModelVersion == BaselineVersion && ModelVersion == ValidatedVersion
  met: All three use version {ModelVersion}.
  unmet: The project uses version {ModelVersion}, the baseline {BaselineVersion} and the validation {ValidatedVersion}.
  remedy: Run all three with one version.
  examples:
    - { ModelVersion: "26.3", BaselineVersion: "26.3", ValidatedVersion: "26.3", expect: pass }
    - { ModelVersion: "26.3", BaselineVersion: "2.63", ValidatedVersion: "26.3", expect: fail }
    - { ModelVersion: "26.3", BaselineVersion: "26.3", ValidatedVersion: "26.2", expect: fail }

- id: sc.seed
  title: A stochastic model's seed is stated
  clause: 4(3)
  kind: shall
  for: Project
  when: Stochastic
  otherwise: The model is not stochastic.
  require: Given(ModelSeed)
  met: The seed is {ModelSeed}.
  examples:
    - { Stochastic: true, ModelSeed: 42, expect: pass }
    - { Stochastic: true, ModelSeed: ~, expect: missing }
    - { Stochastic: false, ModelSeed: ~, expect: not-applicable }

- id: sc.calibration
  title: The calibration is described
  clause: 4(3), 5.1
  kind: document
  for: Project
  evidence: the calibration, the parameters' values and their sources

- id: sc.parameter-resolution
  title: Each zone has exactly one parameter set
  clause: "5.1"
  kind: shall
  for: Project
  each: Zones
  require: Length(ParameterSets) == 1
  detail: "'{Id}' has: {ParameterSets}"
  met: Each of {Total|zone|zones} has one, crop-growth sets aside.
  unmet: "{Count|zone has|zones have} none or several: {Details}."
  remedy: Use one parameter set in each zone.
  examples:
    - { ParameterSets: [a], expect: pass }
    - { ParameterSets: [a, b], expect: fail }
    - { ParameterSets: [], expect: fail }

- id: sc.crop-parameters
  title: The crop-growth parameters are justified
  clause: "5.1"
  kind: judge
  for: Project
  when: CropGrowthSets > 0
  otherwise: There are no crop-growth parameter sets.
  evidence: why these sets are needed, and the rule that picks one for each place
  examples:
    - { CropGrowthSets: 1, evidence: true, expect: review }
    - { CropGrowthSets: 0, expect: not-applicable }
