- { id: verra.ime-contracted, like: expert.contracted, clause: Appendix 1 }

- id: verra.ime-individual
  title: The expert is an individual
  clause: Appendix 1
  kind: shall
  for: Project
  interpretation: docs/standards/verra-dsm.md#the-expert
  require: ExpertKind == "individual"
  met: The expert is an individual.
  unmet: The expert is an organisation.
  remedy: Name the person who made the assessment.
  examples:
    - { ExpertKind: individual, expect: pass }
    - { ExpertKind: organisation, expect: fail }

- { id: verra.ime-experience, like: expert.experience, clause: Appendix 1 }

- id: verra.ime-competence
  title: The expert is competent in soil mapping
  clause: Appendix 1
  kind: judge
  for: Project
  evidence: the expert's competence in digital soil mapping and its uncertainty, on the qualification form

- { id: verra.ime-conflict, like: expert.conflict, clause: Appendix 1 }

- { id: verra.ime-references, like: expert.references, clause: Appendix 1 }

- id: verra.ime-report
  title: The expert's report confirms each point
  clause: Appendix 1
  kind: shall
  for: Project
  require: Has(Confirms, "data-quality", "calibration", "inside-project", "depth", "representative", "three-tests")
  met: "It confirms: {Confirms}."
  unmet: "It must confirm data-quality, calibration, inside-project, depth, representative and three-tests. It confirms: {Confirms}."
  also:
    - if: UseCase == 1
      require: Has(Confirms, "propagation")
      unmet: In use case 1 it must also confirm propagation.
  remedy: Have the expert assess the other points.
  examples:
    - { UseCase: 2, Confirms: [data-quality, calibration, inside-project, depth, representative, three-tests], expect: pass }
    - { UseCase: 1, Confirms: [data-quality, calibration, inside-project, depth, representative, three-tests], expect: fail }
    - { UseCase: 2, Confirms: [data-quality, calibration, inside-project, depth, representative], expect: fail }
    - { UseCase: 1, Confirms: [data-quality, calibration, inside-project, depth, representative, three-tests,
        propagation], expect: pass }

- id: verra.ime-current
  title: The expert reviewed every validation
  clause: "2.1.1"
  kind: shall
  for: Project
  each: Rounds
  where: Purpose == "validation"
  require: Has(ReviewedRounds, Id)
  detail: round {Id}
  met: The expert reviewed {Total|validation|validations}.
  unmet: The expert has not reviewed {Details}.
  remedy: Have the expert review each validation.
  examples:
    - { ReviewedRounds: ["2018", "2023"], Id: "2023", expect: pass }
    - { ReviewedRounds: ["2018"], Id: "2023", expect: fail }
    - { Purpose: validation, ReviewedRounds: [], Id: "2023", expect: fail }
    - { Purpose: recalibration, ReviewedRounds: [], Id: "2023", expect: missing }

- { id: verra.ime-approved, like: expert.approved, clause: Appendix 1 }
