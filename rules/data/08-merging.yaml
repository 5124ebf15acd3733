- id: data.joins
  title: Every row of a join finds its partner
  clause: data integrity
  kind: flag
  for: Project
  each: JoinedRows
  none: No tables are joined.
  require: HasPartner
  detail: no partner in {OtherTable}
  met: Each row finds its partner, on both sides of every join.
  unmet: >-
    {Count|row finds|rows find} no partner in a table that is joined to theirs. A sample that was planned or analysed
    and then dropped shows this way, and so does a mistyped id.
  remedy: Add the absent rows, correct the ids, or explain what became of these samples.
  examples:
    - { HasPartner: true, expect: pass }
    - { HasPartner: false, expect: review }

- id: data.tables-agree
  title: Rows that describe one sample agree
  clause: data integrity
  kind: flag
  for: Project
  constants: { SamePlaceM: 2 }
  ours: places within 2 m are the same, since coordinates are rounded and converted
  each: ComparedRows
  none: No two rows give the same column for one sample.
  require: DifferingCells == 0
  detail: "{Differences}"
  met: "{Total|row agrees|rows agree} with the other rows of their sample."
  unmet: "{Count} rows disagree with another row of their sample, by more than rounding."
  also:
    - each: ComparedRows
      where: Stated(PlacesApartM)
      none: No two rows give a place for one sample.
      require: PlacesApartM <= SamePlaceM
      highest: PlacesApartM
      detail: "{PlacesApartM} m from the place in {OtherPlace}"
      unmet: "{Count} rows put their sample in another place than another row does, up to {Worst} m away."
  remedy: Correct the rows that are wrong.
  examples:
    - { DifferingCells: 0, PlacesApartM: 2, expect: pass }
    - { DifferingCells: 1, expect: review }
    - { PlacesApartM: 2.1, expect: review }
    - { DifferingCells: 0, PlacesApartM: ~, expect: pass }

- id: data.skipped
  title: No sample is skipped
  clause: data integrity
  kind: flag
  for: Project
  each: SkippedRows
  none: No entry skips a row.
  require: "!(HasId && HoldsStock)"
  detail: skipped because {Mark}
  met: None of {Total|skipped row|skipped rows} holds both an id and a stock.
  unmet: >-
    {Count|skipped row holds|skipped rows hold} an id and a stock, as a sample does. Leaving out those that fit badly
    would flatter the model.
  remedy: Count these rows, or explain why they are no samples.
  examples:
    - { HasId: true, HoldsStock: false, expect: pass }
    - { HasId: false, HoldsStock: true, expect: pass }
    - { HasId: true, HoldsStock: true, expect: review }

- id: data.stated-stock
  title: The printed stocks are the stocks that count, rounded
  clause: data integrity
  kind: flag
  for: Project
  each: StatedStocks
  none: No table has a stated_stock.
  require: Abs(StatedStock - Stock) <= RoundedTo / 2 + 0.01 * Stock
  highest: Abs(StatedStock - Stock)
  detail: it prints {StatedStock} t C/ha, and {Stock} counts
  met: In {Total|row|rows}, the printed stock is within {Worst} t C/ha of the one that counts.
  unmet: In {Count|row|rows}, the printed stock is not what depth, density and carbon give. It is off by up to {Worst} t C/ha.
  remedy: Ask the laboratory which of the figures is right.
  examples:
    - { StatedStock: 38, Stock: 37.2, RoundedTo: 1, expect: pass }
    - { StatedStock: 38, Stock: 37.1, RoundedTo: 1, expect: review }
    - { StatedStock: 38, Stock: 37.5, RoundedTo: 0.1, expect: review }

- id: data.trained-on
  title: No withheld sample is in the training table
  clause: data integrity
  kind: flag
  for: Project
  each: TestedBesideTraining
  none: There is no training table beside withheld samples.
  require: "!IsInTrainingTable"
  detail: also in {TrainingRow}
  met: None of {Total|tested sample|tested samples} is in the training table.
  unmet: >-
    {Count} of {Total|tested sample|tested samples} are also in the training table. Errors on samples that a model has
    seen are smaller than its errors on the rest of the land.
  remedy: Test the model on samples that it was not trained on.
  examples:
    - { IsInTrainingTable: false, expect: pass }
    - { IsInTrainingTable: true, expect: review }

- id: data.guesses
  title: Nothing about the folder's files is in doubt
  clause: data integrity
  kind: flag
  for: Project
  when: IsGuessed
  otherwise: submission.json says what each file is.
  each: Doubts
  none: Each file could be read in only one way.
  require: "!Stated(Doubt)"
  detail: "{Doubt}"
  unmet: >-
    {Count|question about the files is|questions about the files are} open. Whatever could be read two ways is left
    out, so the figures may not be those of the whole filing.
  remedy: Run soccheck init with --from, answer its questions or correct submission.json, and take out each settled doubt.
  examples:
    - { IsGuessed: true, Doubt: ~, expect: pass }
    - { IsGuessed: true, Doubt: Two tables differ, expect: review }
    - { IsGuessed: false, Doubt: ~, expect: not-applicable }
