when: Approach == 2
otherwise: This is checked under Approach 2 only.

rules:
  - id: vm42.units
    title: No more units are asked for than the equations give
    clause: "8.5, 8.7"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#from-cores-to-units
    when: RoundCount > 1
    otherwise: There is no change to credit yet.
    require: ClaimedVcus <= Max(0, Vcus) + 0.5
    met: &units "{ClaimedVcus:0} units are asked for, and Equation 79 gives {Vcus:0.#}."
    unmet: *units
    remedy: Lower the claim to what the equations give.
    examples:
      - { Approach: 2, RoundCount: 2, ClaimedVcus: 100, Vcus: 99.5, expect: pass }
      - { ClaimedVcus: 100, Vcus: 99.4, expect: fail }
      - { ClaimedVcus: 0, Vcus: -50, expect: pass }
      - { RoundCount: 1, ClaimedVcus: 100, Vcus: 0, expect: not-applicable }
      - { Approach: 1, ClaimedVcus: 100, Vcus: 0, expect: not-applicable }

  - id: vm42.deduction
    title: The deduction leaves some of the change
    clause: "8.6.4"
    kind: should
    for: Project
    interpretation: docs/standards/vm0042.md#from-cores-to-units
    require: DeductionPercent < 100
    met: The deduction for uncertainty is {DeductionPercent:0.#}%.
    unmet: The deduction for uncertainty is {DeductionPercent:0}%, so no gain of the soil is credited.
    remedy: Core more points, or wait for a larger change.
    examples:
      - { DeductionPercent: 99.9, expect: pass }
      - { DeductionPercent: 100, expect: warning }

  - id: vm42.net-loss
    title: The project's soil does no worse than the baseline
    clause: "8.5.1"
    kind: flag
    for: Project
    require: NetChangeTCO2e >= 0
    met: It gains {NetChangeTCO2e:0} t CO₂e on the baseline, before the deduction.
    unmet: It loses {-NetChangeTCO2e:0} t CO₂e against the baseline, which the deduction enlarges. Units that were issued before may be reversed.
    evidence: how the loss is reported to the registry
    examples:
      - { NetChangeTCO2e: 0, expect: pass }
      - { NetChangeTCO2e: -1, expect: review }

  - id: vm42.amendment-leakage
    title: The leakage covers imported manure and compost
    clause: "8.4, 8.4.1"
    kind: unless
    for: Project
    when: RoundCount > 1
    otherwise: There is no change to credit yet.
    constants: { KeptShare: 0.12 }
    require: LeakageTCO2e + 0.5 >= ImportedAmendmentCarbonT * KeptShare * 44 / 12
    met: &leakage The leakage is {LeakageTCO2e} t CO₂e, and Equation 33 alone gives {ImportedAmendmentCarbonT * KeptShare * 44 / 12:0.#}.
    unmet: *leakage
    evidence: the test that shows this source to be below 5% of the project's result
    remedy: Raise leakageTCO2e.
    examples:
      - { RoundCount: 2, LeakageTCO2e: 44, ImportedAmendmentCarbonT: 100, expect: pass }
      - { LeakageTCO2e: 43, ImportedAmendmentCarbonT: 100, expect: fail }
      - { RoundCount: 1, LeakageTCO2e: 0, ImportedAmendmentCarbonT: 100, expect: not-applicable }

  - id: vm42.leakage
    title: Every source of leakage is accounted for
    clause: "8.4"
    kind: judge
    for: Project
    when: RoundCount > 1
    otherwise: There is no change to credit yet.
    evidence: imported amendments, displaced livestock, lost production and residues taken from energy uses, each worked out or shown to be absent
    examples:
      - { RoundCount: 2, evidence: true, expect: review }
      - { RoundCount: 2, expect: missing }
      - { RoundCount: 1, expect: not-applicable }

  - id: vm42.other-gases
    title: The other gases and woody biomass are worked out
    clause: "8.1, 8.5.1 to 8.5.5"
    kind: judge
    for: Project
    when: RoundCount > 1
    otherwise: There is no change to credit yet.
    evidence: the sums behind the declared tonnes, with their emission factors, their own deductions and any harvest of wood
    examples:
      - { RoundCount: 2, evidence: true, expect: review }
      - { RoundCount: 2, expect: missing }
      - { RoundCount: 1, expect: not-applicable }

  - id: vm42.risk-rating
    title: The risk rating is that of the risk report
    clause: "8.7"
    kind: judge
    for: Project
    when: RoundCount > 1
    otherwise: There is no change to credit yet.
    evidence: the non-permanence risk report
    examples:
      - { RoundCount: 2, evidence: true, expect: review }
      - { RoundCount: 2, expect: missing }
      - { RoundCount: 1, expect: not-applicable }

  - id: vm42.least-risk-rating
    title: The risk rating is not below the usual least
    clause: "8.7"
    kind: flag
    for: Project
    ours: the 10% that Verra's risk tool has long set as its least
    require: RiskRatingPercent >= 10
    met: &risk The rating is {RiskRatingPercent}%.
    unmet: *risk
    evidence: the version of the risk tool that allows it
    examples:
      - { RiskRatingPercent: 10, expect: pass }
      - { RiskRatingPercent: 9.9, expect: review }

  - id: vm42.vintages
    title: The results are given by year, on the templates
    clause: "8.1, 8.2, 8.2.1.2, 8.2.1.6"
    kind: document
    for: Project
    when: RoundCount > 1
    otherwise: There is no change to credit yet.
    evidence: the spreadsheets with each year's reductions and removals, the stocks of each stratum and control site, the points, and the equal-mass sums
    examples:
      - { RoundCount: 2, evidence: true, expect: pass }
      - { RoundCount: 2, expect: missing }
      - { RoundCount: 1, expect: not-applicable }

  - id: vm42.mapping-tool
    title: The maps meet the mapping tool
    clause: "8.2.1.4"
    kind: judge
    for: Project
    when: UsesMaps
    otherwise: The cores give the change.
    evidence: that the maps meet VT0014, which has replaced the draft that verra-dsm checks, that verra-dsm's findings are settled, and that the maps are on equal soil mass
    examples:
      - { UsesMaps: true, evidence: true, expect: review }
      - { UsesMaps: true, expect: missing }
      - { UsesMaps: false, expect: not-applicable }

  - id: vm42.mapped-period
    title: The maps span one period
    clause: "8.5.1"
    kind: flag
    for: Project
    when: UsesMaps
    otherwise: The cores give the change.
    require: MappedRounds <= 2
    met: The change runs between two maps.
    unmet: The tool's change runs from the first of {MappedRounds} maps to the last, so the units include those of earlier periods.
    evidence: the units that were issued before, and that the claim leaves them out
    examples:
      - { UsesMaps: true, MappedRounds: 2, expect: pass }
      - { UsesMaps: true, MappedRounds: 3, expect: review }
      - { UsesMaps: false, MappedRounds: 3, expect: not-applicable }
