- id: verra.coverage
  title: The 90% intervals hold at least 90% of the observations
  clause: 5.1(6)
  kind: shall
  for: TestedScenario
  interpretation: docs/standards/verra-dsm.md#coverage
  require: CoveragePercent >= 90
  met: The intervals hold {Covered} of {N} observations ({CoveragePercent:0.##}%).
  unmet: The intervals hold {CoveragePercent:0.##}% of the observations ({Covered} of {N}). The chance that true 90% intervals hold so few is {ChancePercent}%.
  also:
    - &sampled
      require: TestedRows > 0
      unmet: There are no validation samples to test.
    - each: TestedSamples
      require: Given(Lower, Upper)
  remedy: Recalibrate the model or its intervals without using the validation samples, and validate again.
  examples:
    - { CoveragePercent: 90, expect: pass }
    - { CoveragePercent: 89.99, expect: fail }
    - { CoveragePercent: 95, Lower: ~, expect: missing }
    - { CoveragePercent: ~, TestedRows: 0, expect: fail }
    - { CoveragePercent: 95, TestedRows: 1, Lower: 40, Upper: 60, expect: pass }

- id: verra.r-squared
  title: R² is above zero
  clause: 5.1(9)
  kind: shall
  for: TestedScenario
  require: RSquared > 0
  met: R² is {RSquared} (n = {N}).
  unmet: "R² is {RSquared} (n = {N}): the model does no better than the mean of the observations."
  also: [*sampled]
  remedy: Improve the model, and validate again.
  examples:
    - { RSquared: 0.001, expect: pass }
    - { RSquared: 0, expect: fail }
    - { RSquared: 0.5, TestedRows: 1, expect: pass }
    - { RSquared: ~, TestedRows: 0, expect: fail }

- id: verra.bias
  title: The mean error does not differ significantly from zero
  clause: 5.1(8), 5.1.6
  kind: shall
  for: TestedScenario
  when: Purpose != "recalibration"
  otherwise: The bias is not tested between validations.
  require: BiasPValue >= 0.05
  met: The bias is {Bias} t C/ha, with p = {BiasPValue} (n = {N}).
  unmet: The bias is {Bias} t C/ha, with p = {BiasPValue} (n = {N}).
  also: [*sampled]
  remedy: Recalibrate the model, and validate again.
  examples:
    - { BiasPValue: 0.05, expect: pass }
    - { BiasPValue: 0.049, expect: fail }
    - { Purpose: recalibration, BiasPValue: 0.001, expect: not-applicable }
    - { Purpose: validation, BiasPValue: 0.5, TestedRows: 1, expect: pass }
    - { Purpose: validation, BiasPValue: ~, TestedRows: 0, expect: fail }

- id: verra.statistics
  title: The report gives coverage, R² and bias
  clause: Appendix 4
  kind: shall
  for: TestedScenario
  require: Supplies(Reported, "coveragePercent", "rSquared", "bias")
  met: All three are reported.
  remedy: Copy the figures of your validation report into "reported", under this subject.
  examples:
    - { Reported: [coveragePercent, rSquared, bias], expect: pass }
    - { Reported: [coveragePercent, rSquared], expect: missing }

- id: verra.depth-treatment
  title: Depth is a covariate, or has separate models
  clause: "5.1.5"
  kind: shall
  for: Project
  require: OneOf(DepthTreatment, "covariate", "separate-models")
  met: Depth is treated as '{DepthTreatment}'.
  unmet: Deeper soil is extrapolated from the surface.
  remedy: Model each depth, or make depth a covariate.
  examples:
    - { DepthTreatment: covariate, expect: pass }
    - { DepthTreatment: surface-extrapolation, expect: fail }

- id: verra.architecture
  title: The model's architecture is justified
  clause: "5.1.2"
  kind: judge
  for: Project
  evidence: the architecture's parts, a peer-reviewed description of it, and why it was chosen

- id: verra.interval-method
  title: The method for the intervals is justified
  clause: 5.1(4)
  kind: judge
  for: Project
  evidence: a peer-reviewed method for the intervals and the predictive standard deviation, and why it was chosen

- id: verra.covariates
  title: The covariates are listed
  clause: "5.1.3"
  kind: document
  for: Project
  evidence: every covariate, with its source and processing

- id: verra.covariate-consistency
  title: Covariates are processed alike in calibration and prediction
  clause: 5.1.3.1–3
  kind: judge
  for: Project
  evidence: the same masking, corrections and time windows in calibration, validation and prediction

- id: verra.tuning
  title: Tuning stayed apart from validation
  clause: Appendix 4
  kind: document
  for: Project
  when: Tuned
  otherwise: The model was not tuned.
  evidence: how the hyperparameters were tuned without the validation samples
  examples:
    - { Tuned: true, evidence: true, expect: pass }
    - { Tuned: false, expect: not-applicable }

- id: verra.external-data
  title: Calibration data from outside the project are described
  clause: Appendix 4
  kind: document
  for: Project
  when: ExternalSamples > 0
  otherwise: No calibration sample is known to lie outside the parcels.
  evidence: where the outside samples come from, and how they were harmonised
  examples:
    - { ExternalSamples: 1, evidence: true, expect: pass }
    - { ExternalSamples: 0, expect: not-applicable }

- id: verra.mapped-area
  title: Mapped pixels lie wholly in the parcels, and off the exclusions
  clause: "5.1.1.1"
  kind: shall
  for: Round
  interpretation: docs/standards/verra-dsm.md#the-mapped-area
  when: HasMap
  otherwise: The round has no map.
  each: MapPixels
  require: "!Stated(Fault)"
  highest: Pixels
  detail: "{Pixels|pixel|pixels} {Fault}, from {Place}"
  met: Every valid pixel lies wholly in the parcels, and on no exclusion.
  unmet: In {Count|place|places}, the map has values where it may not; the longest run is {Pixels|pixel|pixels} {Fault}.
  remedy: Set edge pixels, and those that touch a road, a building, a tree or water, to no data.
  examples:
    - { Fault: ~, expect: pass }
    - { Fault: on an exclusion, expect: fail }
    - { HasMap: true, Fault: outside the parcels, expect: fail }
    - { HasMap: false, Fault: ~, expect: not-applicable }
