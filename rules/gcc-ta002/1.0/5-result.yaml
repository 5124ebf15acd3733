- id: gcc.baseline
  title: The baseline is grounded or measured
  clause: "39"
  kind: shall
  for: Project
  interpretation: docs/standards/gcc-ta002.md#changes
  require: 'Baseline == "zero" ? Given(ZeroBaselineGround) : BaselineRounds >= 2'
  met: The baseline is {Baseline}.
  unmet: The baseline is dynamic, and its plots are sampled in only {BaselineRounds|round|rounds}.
  remedy: Sample the baseline plots again.
  examples:
    - { Baseline: zero, ZeroBaselineGround: degraded, expect: pass }
    - { Baseline: zero, expect: missing }
    - { Baseline: dynamic, BaselineRounds: 2, expect: pass }
    - { Baseline: dynamic, BaselineRounds: 1, expect: fail }

- id: gcc.baseline-ground
  title: The ground for a zero baseline is shown
  clause: "39"
  kind: judge
  for: Project
  when: Baseline == "zero"
  otherwise: The baseline is measured.
  evidence: the land's degradation or management history that allows a zero baseline
  examples:
    - { Baseline: zero, evidence: true, expect: review }
    - { Baseline: dynamic, expect: not-applicable }

- id: gcc.change
  title: The change of stock is reported
  clause: 39–41
  kind: shall
  for: Project
  interpretation: docs/standards/gcc-ta002.md#changes
  when: RoundCount >= 2
  otherwise: There are fewer than two rounds.
  require: Supplies(ReportedForStandard, "changeTCO2e") && Given(ChangeTCO2e)
  met: It is reported. We compute {ChangeTCO2e} t CO₂e.
  examples:
    - { ReportedForStandard: [changeTCO2e], ChangeTCO2e: 100, expect: pass }
    - { ReportedForStandard: [], ChangeTCO2e: 100, expect: missing }
    - { ReportedForStandard: [changeTCO2e], ChangeTCO2e: ~, expect: missing }
    - { RoundCount: 2, ReportedForStandard: [], ChangeTCO2e: 100, expect: missing }
    - { RoundCount: 1, ReportedForStandard: [], ChangeTCO2e: ~, expect: not-applicable }

- id: gcc.procedures
  title: Operating and quality procedures are named
  clause: "43"
  kind: document
  for: Project
  evidence: the operating procedures and the quality control for field and laboratory
