- { id: sc.ime-contracted, like: expert.contracted, clause: Appendix 1 }

- { id: sc.ime-experience, like: expert.experience, clause: Appendix 1 }

- id: sc.ime-competence
  title: The expert is competent with this kind of model
  clause: Appendix 1
  kind: judge
  for: Project
  evidence: the expert's competence with this kind of model, on the qualification form

- { id: sc.ime-conflict, like: expert.conflict, clause: Appendix 1 }

- { id: sc.ime-references, like: expert.references, clause: Appendix 1 }

- { id: sc.ime-approved, like: expert.approved, clause: Appendix 1 }

- id: sc.ime-report
  title: The expert's report confirms each point
  clause: Appendix 1
  kind: shall
  for: Project
  require: Has(Confirms, "applicability", "data-quality", "calibration", "performance")
  met: "It confirms: {Confirms}."
  unmet: "It must confirm applicability, data-quality, calibration and performance. It confirms: {Confirms}."
  remedy: Have the expert assess the other points.
  examples:
    - { Confirms: [applicability, data-quality, calibration, performance], expect: pass }
    - { Confirms: [applicability, data-quality, calibration], expect: fail }

- id: sc.exceptions-approved
  title: The expert approves each exception
  clause: 5.2.3–5.2.5
  kind: shall
  for: Project
  restsOn: [sc.independent, sc.zones, sc.textures, sc.clay-span, sc.multi-year, sc.origin, sc.pmu, sc.bias, sc.coverage, sc.parameter-set-fit]
  when: Findings(Subject, "review") > 0
  otherwise: No exception, petition or replacement PMU is claimed.
  require: Has(Confirms, "exceptions")
  met: The expert confirms the exceptions ({Findings(Subject, "review")}).
  unmet: '{Findings(Subject, "review")|exception is|exceptions are} claimed, and the expert does not confirm exceptions.'
  remedy: Have the expert assess them.
  examples:
    - { Subject: project, findings: { "combination:a": review }, Confirms: [exceptions], expect: pass }
    - { Subject: project, findings: { "combination:a": review }, Confirms: [performance], expect: fail }
    - { Subject: project, findings: { "combination:a": fail }, Confirms: [performance], expect: not-applicable }
