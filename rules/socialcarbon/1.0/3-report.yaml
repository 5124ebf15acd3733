- id: sc.data-selection
  title: The choice of validation data is described
  clause: "5.2.3"
  kind: document
  for: Project
  evidence: how the studies were searched for, chosen and converted

- id: sc.initialisation
  title: The model's inputs are described
  clause: Box 3
  kind: document
  for: Project
  evidence: what the model needs to start and run, and how gaps were filled

- id: sc.worked-examples
  title: One bias and one PMU are derived in full
  clause: Box 4
  kind: document
  for: Project
  when: Route == "report"
  otherwise: The validation is in a journal.
  evidence: one study's bias and one technique's PMU, derived step by step
  examples:
    - { Route: report, evidence: true, expect: pass }
    - { Route: journal, expect: not-applicable }

- id: sc.studies-distinct
  title: No study is split in two
  clause: "5.2.4"
  kind: explain
  for: Project
  each: ValidationRows
  require: "!Stated(TwinStudy)"
  detail: "'{Study}' and '{TwinStudy}'"
  met: No two studies share a citation and a location.
  unmet: "Studies share a citation and a location: {Details}. Splitting a study moves the mean bias."
  evidence: why these are separate studies
  remedy: Give the rows of one study one name.
  examples:
    - { TwinStudy: ~, expect: pass }
    - { TwinStudy: other, expect: missing }

- id: sc.plots
  title: The report has the graphs
  clause: Box 5
  kind: document
  for: Project
  evidence: a coverage graph, a scatter plot and histograms for each combination

- id: sc.journal
  title: A listed journal accepted the validation
  clause: 5.2.6, Table 3
  kind: shall
  for: Project
  constants:
    # Table 3. It spells Ecological Modelling with one l, and the journal itself with two.
    Journals: [Agricultural and Forest Meteorology, Agricultural Systems, "Agriculture, Ecosystems and Environment", Agronomy Journal,
      Atmospheric Environment, Biogeochemistry, Biogeosciences, Ecological Applications, Ecological Modeling, Ecological Modelling, Ecosystems,
      Environmental Modelling and Software, Environmental Pollution, Field Crops Research, Frontiers in Ecology and the Environment, Geoderma,
      Global Biogeochemical Cycles, Global Change Biology, Journal of Environmental Quality, Journal of Geophysical Research - Biogeosciences,
      Nutrient Cycling in Agroecosystems, Plant and Soil, PLoS ONE, Science of the Total Environment, SOIL, Soil and Tillage Research,
      Soil Biology and Biochemistry, Soil Research, Soil Science Society of America Journal, Soil Use and Management, Vadose Zone Journal]
  when: Route == "journal"
  otherwise: The validation is in a report of its own.
  require: Accepted && Has(Journals, Journal)
  met: "{Journal} accepted it."
  unmet: '{Journal} {Has(Journals, Journal) ? "has not accepted it" : "is not in Table 3"}.'
  remedy: Publish in a listed journal, or take the report route.
  examples:
    - { Accepted: true, Journal: soil & tillage research, expect: pass }
    - { Accepted: false, Journal: Geoderma, expect: fail }
    - { Accepted: true, Journal: Nature, expect: fail }
    - { Route: journal, Accepted: ~, Journal: ~, expect: missing }
    - { Route: report, Accepted: ~, Journal: ~, expect: not-applicable }

- id: sc.journal-conditions
  title: The paper meets the conditions of the journal route
  clause: 5.2.6(2)
  kind: judge
  for: Project
  when: Route == "journal"
  otherwise: The validation is in a report of its own.
  evidence: how the paper meets each of conditions a to g
  examples:
    - { Route: journal, evidence: true, expect: review }
    - { Route: report, expect: not-applicable }

- id: sc.report-current
  title: An earlier report still covers the project
  clause: "5.2.6"
  kind: shall
  for: Project
  when: HasPreviousReport
  otherwise: There is no previous report.
  require: Revised || (PreviousVersion == ModelVersion && Length(NewCombinations) == 0)
  met: The previous report was revised, or still covers the model and every combination.
  unmet: "The previous report was not revised. It validated version {PreviousVersion}, the project uses {ModelVersion}, and the new combinations are: {NewCombinations}."
  remedy: Revise the report, and have it reviewed again.
  examples:
    - { Revised: false, PreviousVersion: "1", ModelVersion: "1", NewCombinations: [], expect: pass }
    - { Revised: false, PreviousVersion: "1", ModelVersion: "1", NewCombinations: [till], expect: fail }
    - { Revised: true, PreviousVersion: "1", ModelVersion: "2", NewCombinations: [till], expect: pass }
    - { HasPreviousReport: true, Revised: false, PreviousVersion: "1", ModelVersion: "2", NewCombinations: [],
        expect: fail }
    - { HasPreviousReport: false, Revised: ~, expect: not-applicable }

- id: sc.validated
  title: The combination has validation data, or follows from others that do
  clause: "5.2.3"
  kind: shall
  for: Combination
  interpretation: docs/standards/socialcarbon.md#special-rules
  restsOn: [sc.independent, sc.parameter-sets, sc.zones, sc.textures, sc.clay-span, sc.unstacked, sc.multi-year, sc.origin,
    sc.study-attributes, sc.flux-methods, sc.pmu, sc.bias, sc.coverage]
  require: >-
    RowCount > 0
    || (OneOf(Practice, "grazing") && OnResidue
    && AnyStands(PastureGrazing) && (AnyStands(CroppingOnGroup) || AnyStands(DisturbanceOnGroup)))
    || (OneOf(Practice, "inorganic-nitrogen") && NitrogenFixing && LifeCycle == "annual" && Pathway == "C3" && GrowthForm == "herbaceous"
    && AnyStands(NitrogenOnOtherAnnual) && AnyStands(CroppingOnGroup))
  met: 'It has {RowCount|row|rows}{RowCount > 0 ? "" : " of its own, and follows from other combinations by a special rule"}.'
  unmet: No validation row has {Practice} on {CropGroup} for {Source}, and it does not follow from combinations that meet their own rules.
  remedy: Add studies of this combination, or take it out of the project.
  examples:
    - { RowCount: 1, expect: pass }
    - { RowCount: 0, Practice: cropping, expect: fail }
    - { RowCount: 0, Practice: grazing, OnResidue: true, PastureGrazing: [p], CroppingOnGroup: [], DisturbanceOnGroup: [d], findings: { p: pass, d: review }, expect: pass }
    - { RowCount: 0, Practice: grazing, OnResidue: true, PastureGrazing: [p], CroppingOnGroup: [], DisturbanceOnGroup: [d], findings: { p: fail, d: pass }, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, NitrogenFixing: true, LifeCycle: annual, Pathway: C3, GrowthForm: herbaceous,
        NitrogenOnOtherAnnual: [n], CroppingOnGroup: [c], findings: { n: pass, c: pass }, expect: pass }
    - { RowCount: 0, Practice: inorganic-nitrogen, NitrogenFixing: true, LifeCycle: annual, Pathway: C3, GrowthForm: herbaceous,
        NitrogenOnOtherAnnual: [n], CroppingOnGroup: [c], findings: { n: missing, c: pass }, expect: missing }
    - { RowCount: 0, Practice: grazing, OnResidue: true, PastureGrazing: [p], CroppingOnGroup: [c],
        DisturbanceOnGroup: [], findings: { p: pass, c: pass }, expect: pass }
    - { RowCount: 0, Practice: grazing, OnResidue: false, PastureGrazing: [p], CroppingOnGroup: [c],
        DisturbanceOnGroup: [], findings: { p: pass, c: pass }, expect: fail }
    - { RowCount: 0, Practice: grazing, OnResidue: true, PastureGrazing: [p], CroppingOnGroup: [],
        DisturbanceOnGroup: [], findings: { p: pass }, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, NitrogenFixing: false, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, LifeCycle: perennial, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, Pathway: C4, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, GrowthForm: tree, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, NitrogenOnOtherAnnual: [n], findings: { n: fail }, expect: fail }
    - { RowCount: 0, Practice: inorganic-nitrogen, CroppingOnGroup: [c], findings: { c: fail }, expect: fail }
