# A registry's pack, written for soccheck 0.1.0. It must go on working as it is, so do not edit it.
- id: acme.enough-samples
  title: Each round tests the model on enough samples
  clause: Acme 1
  kind: shall
  for: Round
  require: N >= AcmeLeastSamples
  unmet: The round has {N|sample|samples}.
  examples:
    - { N: 6, expect: pass }
    - { N: 5, expect: fail }

- id: gs.separation
  constants: { LeastM: 500 }
  examples:
    - { NearestCalibrationM: 499, expect: fail }

- { id: acme.seed, title: The seed is not negative, clause: Acme 2, kind: shall, for: Project, require: "Or(ModelSeed, -1) >= 0" }
- { id: acme.period, title: The period starts with the project or later, clause: Acme 3, kind: shall, for: Project, require: PeriodStart >= ProjectStart }
- { id: acme.like, like: acme.shared-rounds, clause: Acme 4 }

- id: acme.zones
  like: reference.climate-zones
  title: The list of climate zones is the IPCC's
  clause: Acme 5
  kind: shall
  for: Project
  require: Has(IpccClimateZones, "boreal dry")
