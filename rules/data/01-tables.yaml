- id: data.values
  title: Every cell is readable and possible
  clause: data integrity
  kind: shall
  for: Project
  each: TableRows
  none: There is no table.
  require: BadCells == 0
  detail: "{Problems}"
  met: Every cell in {Total|row|rows} is readable and possible.
  unmet: "{Count|row has|rows have} a cell that is unreadable or impossible, and such a cell counts as blank. In the first, {Problems}."
  remedy: Correct the listed cells. Leave a cell empty where there is no value, and state a unit that is not ours under "units".
  examples:
    - { BadCells: 0, expect: pass }
    - { BadCells: 1, expect: fail }

- id: data.unique-ids
  title: No row is given twice
  clause: data integrity
  kind: shall
  for: Project
  each: IdentifiedRows
  none: There are no samples and no parcels.
  require: "!Stated(RepeatsRow)"
  detail: 'repeats row {RepeatsRow}{Stated(RepeatsFile) ? " of " : ""}{Stated(RepeatsFile) ? RepeatsFile : ""}'
  met: None of {Total|row|rows} repeats another.
  unmet: "{Count|row repeats|rows repeat} an earlier one: a parcel's id, or a sample's id with the same round, role, fold and depth."
  remedy: Remove the repeated rows, or give different samples and parcels different ids.
  examples:
    - { RepeatsRow: ~, expect: pass }
    - { RepeatsRow: 7, expect: fail }

- id: data.blank-ids
  title: Every row of samples has its id
  clause: data integrity
  kind: should
  for: Project
  each: TableRows
  none: There is no table.
  require: "!LacksId"
  detail: '{Stated(JoinedTo) ? "is taken for the next layer of " : "stands alone"}{Stated(JoinedTo) ? JoinedTo : ""}'
  met: No row lacks an id beside others that have one.
  unmet: "{Count|row has|rows have} no id. One that starts at the depth where the row above ends joins that core, and any other is a sample by itself."
  remedy: Write the id on every row.
  examples:
    - { LacksId: false, expect: pass }
    - { LacksId: true, JoinedTo: A, expect: warning }
    - { LacksId: true, JoinedTo: ~, expect: warning }

- id: data.references
  title: Everything that is named is declared
  clause: data integrity
  kind: shall
  for: Project
  each: References
  none: Nothing names a round, a unit or a stratum.
  require: IsDeclared
  detail: the {Kind} '{Name}'
  met: Each of {Total|reference|references} is to something that is declared.
  unmet: "{Count|reference is|references are} to something that submission.json does not declare: {Details}."
  also:
    # A validation sample with no round would drop out of every test.
    - each: AllSamples
      where: Role == "validation"
      none: There are no samples.
      require: Given(Round)
  remedy: Declare each of them in submission.json, or correct the spelling.
  examples:
    - { IsDeclared: true, expect: pass }
    - { IsDeclared: false, expect: fail }
    - { Role: validation, Round: ~, expect: missing }
    - { Role: validation, Round: "2020", expect: pass }
    - { Role: calibration, Round: ~, expect: not-applicable }

- id: data.complete-rows
  title: Each validation sample has both an observation and a prediction
  clause: data integrity
  kind: shall
  for: Round
  when: HasPredictions
  otherwise: The round has no predictions.
  each: ValidationSamples
  require: Stated(Observed) && Stated(Predicted)
  detail: 'lacks {Stated(Observed) ? "predicted" : Stated(Predicted) ? "observed" : "observed and predicted"}'
  met: Each of {Total|validation sample|validation samples} has both.
  unmet: "{Count} of {Total|validation sample|validation samples} lack an observed or a predicted stock. The error metrics leave them out, which can flatter the model."
  remedy: Fill in both values. If a sample was lost, remove its row, state rounds[].planned and explain the gap.
  examples:
    - { Observed: 50, Predicted: 52, expect: pass }
    - { Observed: ~, Predicted: 52, expect: fail }
    - { Observed: 50, Predicted: ~, expect: fail }
    - { HasPredictions: false, Observed: 50, Predicted: ~, expect: not-applicable }
    - { HasPredictions: true, Observed: 50, Predicted: ~, expect: fail }

- id: data.plausible
  title: The values are in a soil's range
  clause: data integrity
  kind: should
  for: Project
  when: Stated(MedianStock) || Stated(MedianSocPercent) || Stated(MedianBulkDensity)
  otherwise: There are no measured values.
  # In g C/cm³, which peat keeps within these while its carbon is high and its density low.
  constants: { LeastPeatDensity: 0.02, MostCarbonDensity: 0.2 }
  if: Stated(MedianStock)
  require: MedianStock >= 10 && MedianStock <= 500
  met: The median stock is {MedianStock} t C/ha.
  unmet: >-
    The median stock is {MedianStock} t C/ha, which is outside a soil's usual range. The values may be in
    {MedianStock > 10000 ? "kg/ha" : MedianStock > 1000 ? "g/m2" : MedianStock > 500 ? "t CO2e/ha" : MedianStock >= 1 ? "kg/m2" : "g/cm2"}.
  also:
    - if: Stated(MedianSocPercent)
      require: MedianSocPercent <= 20 || IfAbsent(MedianCarbonDensity, 1) <= MostCarbonDensity
      unmet: The median carbon content is {MedianSocPercent}%, which is more than a mineral soil holds. The values may be in g/kg.
    - if: Stated(MedianBulkDensity)
      require: (MedianBulkDensity >= 0.3 || IfAbsent(MedianCarbonDensity, 0) >= LeastPeatDensity) && MedianBulkDensity <= 2.0
      unmet: >-
        The median bulk density is {MedianBulkDensity} g/cm³, which is outside a soil's usual range. The values may be in
        {MedianBulkDensity > 200 ? "kg/m3" : "another unit"}.
  remedy: If the values are in another unit, state it under "units" in the file's entry.
  examples:
    - { MedianStock: 10, expect: pass }
    - { MedianStock: 9.9, expect: warning }
    - { MedianStock: 500, expect: pass }
    - { MedianStock: 501, expect: warning }
    - { MedianSocPercent: 20, expect: pass }
    - { MedianSocPercent: 20.1, expect: warning }
    - { MedianBulkDensity: 0.3, expect: pass }
    - { MedianBulkDensity: 0.29, expect: warning }
    - { MedianBulkDensity: 2.0, expect: pass }
    - { MedianBulkDensity: 2.01, expect: warning }
    - { MedianStock: ~, MedianSocPercent: 2, MedianBulkDensity: ~, expect: pass }
    - { MedianStock: ~, MedianSocPercent: ~, MedianBulkDensity: 1.3, expect: pass }
    - { MedianStock: ~, MedianSocPercent: ~, MedianBulkDensity: ~, expect: not-applicable }
    - { MedianSocPercent: 48, MedianCarbonDensity: 0.09, MedianBulkDensity: 1, expect: pass }
    - { MedianSocPercent: 48, MedianCarbonDensity: 0.09, MedianBulkDensity: 0.19, expect: pass }

- id: data.carbon-density
  title: No sample holds more carbon than soil has room for
  clause: data integrity
  kind: flag
  for: Project
  ours: >-
    Organic matter is light, so carbon and density cannot both be high. Dense drained peat reaches about 0.2 g C/cm³,
    which is 20 t C/ha in each centimetre. We ask about more than 25.
  each: SamplesByDensity
  where: Stated(CarbonPerCm)
  none: No sample has both a stock and a depth.
  require: CarbonPerCm <= 25
  highest: CarbonPerCm
  detail: "{CarbonPerCm:0.#} t C/ha in each cm"
  met: The most carbon in {Total|sample|samples} is {Worst:0.#} t C/ha in each cm.
  unmet: >-
    {Count|sample has|samples have} up to {Worst:0.#} t C/ha in each cm, measured or predicted, which is more than dense peat holds.
    That may be a code for no data, another unit, or a peat's carbon beside a mineral soil's density.
  evidence: the laboratory's certificate for these samples
  remedy: Correct the listed rows. Name a code for no data under "blank" in the file's entry.
  examples:
    - { CarbonPerCm: 25, expect: pass }
    - { CarbonPerCm: 25.1, expect: review }
    - { CarbonPerCm: ~, expect: not-applicable }

- id: data.stock
  title: The given stocks follow from the laboratory's figures
  clause: data integrity
  kind: unless
  for: Project
  each: Layers
  where: Stated(GivenStock) && Stated(LaboratoryStock)
  none: No row has both a stock and the laboratory columns to recompute it.
  # ecometric's Equation 2 has no term for stones. Leaving them out of only some rows would move the change.
  require: >-
    Abs(GivenStock - LaboratoryStock) <= 0.01 * LaboratoryStock
    || Length(CheckedStandards) == 1 && Has(CheckedStandards, "ecometric")
    && IfAbsent(StonesIgnoredPercent, 0) >= 95 && Abs(GivenStock - IfAbsent(StockWithStones, 0)) <= 0.01 * GivenStock
  highest: 100 * Abs(GivenStock - LaboratoryStock) / Max(LaboratoryStock, 0.001)
  detail: observed is {GivenStock} t C/ha, and the laboratory columns give {LaboratoryStock}
  met: In {Total|row|rows}, the stock is within {Worst:0.##}% of what the laboratory columns give.
  unmet: In {Count|row|rows}, the stock differs from what the laboratory columns give, by up to {Worst:0.#}%.
  evidence: the correction that was applied, such as to an equivalent soil mass
  remedy: Correct the stocks, or leave observed blank to have it computed.
  examples:
    - { GivenStock: 50.5, LaboratoryStock: 50, expect: pass }
    - { GivenStock: 50.51, LaboratoryStock: 50, CheckedStandards: [verra-dsm], expect: fail }
    - { GivenStock: 49.49, LaboratoryStock: 50, CheckedStandards: [verra-dsm], evidence: true, expect: review }
    - { GivenStock: ~, LaboratoryStock: 50, expect: not-applicable }
    - { GivenStock: 50, LaboratoryStock: ~, expect: not-applicable }
    - { GivenStock: 53, LaboratoryStock: 50, CheckedStandards: [ecometric], StonesIgnoredPercent: 95, StockWithStones: 53, expect: pass }
    - { GivenStock: 53, LaboratoryStock: 50, CheckedStandards: [ecometric], StonesIgnoredPercent: 94, StockWithStones: 53, expect: fail }
    - { GivenStock: 53, LaboratoryStock: 50, CheckedStandards: [ecometric], StonesIgnoredPercent: 95, StockWithStones: 52, expect: fail }
    - { GivenStock: 53, LaboratoryStock: 50, CheckedStandards: [verra-dsm], StonesIgnoredPercent: 95, StockWithStones: 53, expect: fail }
    - { GivenStock: 53, LaboratoryStock: 50, CheckedStandards: [ecometric, verra-dsm], StonesIgnoredPercent: 95, StockWithStones: 53,
        expect: fail }
