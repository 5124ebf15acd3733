# The independent modelling expert. A standard takes one of these over with "like", under its own id and clause.

- id: expert.contracted
  title: The VVB contracted the expert
  kind: shall
  for: Project
  require: ContractedBy == "vvb"
  met: The VVB contracted the expert.
  unmet: The expert was contracted by '{ContractedBy}', not by the VVB.
  remedy: Have the VVB contract the expert.
  examples:
    - { ContractedBy: vvb, expect: pass }
    - { ContractedBy: developer, expect: fail }

- id: expert.experience
  title: The expert has five years of experience
  kind: shall
  for: Project
  require: YearsOfExperience >= 5
  met: The expert has {YearsOfExperience|year|years} of experience.
  unmet: The expert has only {YearsOfExperience|year|years} of experience.
  remedy: Have a more experienced expert assess the model.
  examples:
    - { YearsOfExperience: 5, expect: pass }
    - { YearsOfExperience: 4.9, expect: fail }

- id: expert.conflict
  title: The expert has no conflict of interest
  kind: shall
  for: Project
  require: "!ConflictOfInterest"
  met: No conflict is declared.
  unmet: A conflict of interest is declared.
  also:
    - if: Length(Affiliations) > 0
      require: "!Has(Affiliations, Developer)"
      unmet: The expert is affiliated with the project's developer, {Developer}.
  remedy: Have an independent expert assess the model.
  examples:
    - { ConflictOfInterest: false, Affiliations: [Some University], Developer: Soil & Co, expect: pass }
    - { ConflictOfInterest: false, Affiliations: [soil and co.], Developer: Soil & Co, expect: fail }
    - { ConflictOfInterest: true, expect: fail }
    - { ConflictOfInterest: false, Affiliations: [], Developer: ~, expect: pass }

- id: expert.references
  title: The expert has two references
  kind: shall
  for: Project
  require: Length(References) >= 2
  met: "The references are: {References}."
  unmet: The expert has {Length(References)|reference|different references}.
  remedy: Name two different people who recommend the expert.
  examples:
    - { References: [A, B], expect: pass }
    - { References: [A], expect: fail }

- id: expert.approved
  title: The VVB approved the expert's assessment
  kind: shall
  for: Project
  require: ApprovedByVvb
  met: The VVB approved it.
  unmet: The VVB has not approved it.
  remedy: Obtain the VVB's approval.
  examples:
    - { ApprovedByVvb: true, expect: pass }
    - { ApprovedByVvb: false, expect: fail }
