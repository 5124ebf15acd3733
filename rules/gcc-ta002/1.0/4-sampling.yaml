- id: gcc.in-situ
  title: Measuring in place is as accurate as a laboratory
  clause: 21, 33
  kind: judge
  for: Project
  interpretation: docs/standards/gcc-ta002.md#stocks
  when: InSitu
  otherwise: Carbon is measured on cores.
  evidence: that the instrument's carbon and bulk density are as accurate as a laboratory's
  examples:
    - { InSitu: true, evidence: true, expect: review }
    - { InSitu: false, expect: not-applicable }

- id: gcc.depth
  title: Samples reach from the surface to at least 30 cm
  clause: "22"
  kind: shall
  for: Round
  each: Samples
  require: TopCm == 0 && (BottomCm >= 30 || (Bedrock && Given(BottomCm))) && LayersAdjoin
  detail: '{TopCm}–{BottomCm} cm{LayersAdjoin ? "" : ", in layers that do not adjoin"}'
  met: Each of {Total|sample|samples} is deep enough, or was stopped by rock.
  unmet: "{Count|sample does|samples do} not span the depth, and no bedrock explains it."
  remedy: Sample the whole depth, or record bedrock where it stopped the core.
  examples:
    - { TopCm: 0, BottomCm: 30, Bedrock: false, LayersAdjoin: true, expect: pass }
    - { TopCm: 0, BottomCm: 29, Bedrock: false, LayersAdjoin: true, expect: fail }
    - { TopCm: 0, BottomCm: 22, Bedrock: true, LayersAdjoin: true, expect: pass }
    - { TopCm: 5, BottomCm: 35, Bedrock: false, LayersAdjoin: true, expect: fail }
    - { TopCm: 0, BottomCm: 30, Bedrock: false, LayersAdjoin: false, expect: fail }

- id: gcc.same-depth
  title: Each plot keeps its depth
  clause: "23"
  kind: shall
  for: Round
  each: Plots
  where: IsRevisit
  none: The round revisits no plot.
  require: TopCm == FirstTopCm && BottomCm == FirstBottomCm
  detail: "{TopCm}–{BottomCm} cm, and at first {FirstTopCm}–{FirstBottomCm} cm"
  met: Each of {Total|plot|plots} has its first depth.
  unmet: "{Count|plot has|plots have} another depth than at first."
  remedy: Sample each plot to the same depth in every round.
  examples:
    - { TopCm: 0, BottomCm: 22, FirstTopCm: 0, FirstBottomCm: 22, expect: pass }
    - { TopCm: 0, BottomCm: 30, FirstTopCm: 0, FirstBottomCm: 22, expect: fail }
    - { IsRevisit: true, TopCm: 5, BottomCm: 30, FirstTopCm: 0, FirstBottomCm: 30, expect: fail }
    - { IsRevisit: false, TopCm: 0, BottomCm: 30, FirstTopCm: ~, FirstBottomCm: ~, expect: not-applicable }

- id: gcc.round-length
  title: The round lasts at most 60 days
  clause: "26"
  kind: shall
  for: Round
  require: Days(FirstDay, LastDay) + 1 <= 60
  met: &length The round lasts {Days(FirstDay, LastDay) + 1|day|days}, from {FirstDay} to {LastDay}.
  unmet: *length
  also:
    - each: Samples
      require: Given(Date)
  remedy: Take a round's samples in a shorter time.
  examples:
    - { FirstDay: 2020-09-01, LastDay: 2020-10-30, expect: pass }
    - { FirstDay: 2020-09-01, LastDay: 2020-10-31, expect: fail }
    - { FirstDay: 2020-09-01, LastDay: 2020-09-30, Date: 2020-09-15, expect: pass }
    - { FirstDay: 2020-09-01, LastDay: 2020-09-30, Date: ~, expect: missing }

- id: gcc.season
  title: The round is in the season of the first
  clause: "26"
  kind: unless
  for: Round
  interpretation: docs/standards/gcc-ta002.md#timing
  ours: the most of 45 days
  when: "!IsFirstRound"
  otherwise: This is the first round.
  require: SeasonShiftDays <= 45
  met: &season The median day is {MedianDay}, which in the year's cycle is {SeasonShiftDays|day|days} from the first round's, {FirstMedianDay}.
  unmet: *season
  evidence: why both rounds are in the same season there
  remedy: Sample at the same time of year.
  examples:
    - { SeasonShiftDays: 45, expect: pass }
    - { SeasonShiftDays: 46, expect: fail }
    - { IsFirstRound: false, SeasonShiftDays: 46, evidence: true, expect: review }
    - { IsFirstRound: true, SeasonShiftDays: ~, expect: not-applicable }

- id: gcc.same-compositing
  title: Every round is composited alike
  clause: "36"
  kind: shall
  for: Round
  require: Composited == FirstComposited
  met: "Composited, as in the first round: {Composited}."
  unmet: "Composited: {Composited} in this round, and {FirstComposited} in the first."
  remedy: Use the first round's scheme.
  examples:
    - { Composited: true, FirstComposited: true, expect: pass }
    - { Composited: false, FirstComposited: true, expect: fail }

- id: gcc.clay-compositing
  title: Heavy clay is not composited
  clause: "30"
  kind: explain
  for: Round
  ours: 40% clay, where the clay classes begin
  when: Composited
  otherwise: The round's cores are not composited.
  each: Samples
  where: Stated(ParcelClayPercent)
  require: ParcelClayPercent < 40
  highest: ParcelClayPercent
  detail: its parcel has {ParcelClayPercent}% clay
  met: The parcels of the composited samples have at most {Worst}% clay.
  unmet: "{Count|composited sample is|composited samples are} from parcels with up to {Worst}% clay, which is hard to mix evenly."
  evidence: how the clay was mixed evenly
  examples:
    - { ParcelClayPercent: 39.9, expect: pass }
    - { ParcelClayPercent: 40, expect: missing }
    - { Composited: true, ParcelClayPercent: 60, evidence: true, expect: review }
    - { Composited: false, ParcelClayPercent: 60, expect: not-applicable }
    - { Composited: true, ParcelClayPercent: ~, expect: not-applicable }

- id: gcc.labels
  title: Each sample has a label of its own
  clause: "31"
  kind: shall
  for: Project
  each: Cores
  require: UsesOfId == 1
  detail: its id is used {UsesOfId} times
  met: Each of {Total|sample|samples} has its own id.
  unmet: "{Count} samples share their id with another."
  remedy: Give each sample its own id, and name its plot in the site column.
  examples:
    - { UsesOfId: 1, expect: pass }
    - { UsesOfId: 2, expect: fail }

- id: gcc.handling
  title: The handling of samples is described
  clause: 18, 31, 32
  kind: document
  for: Project
  evidence: how the ground was cleared, and how the samples were packed and cooled

- id: gcc.laboratory
  title: The laboratory is certified
  clause: "35"
  kind: shall
  for: Project
  when: "!IfAbsent(InSitu, false) || Stated(LaboratoryAccredited)"
  otherwise: Carbon is measured in place, with no laboratory.
  require: LaboratoryAccredited
  met: The laboratory is declared to be certified.
  unmet: The laboratory is declared not to be certified.
  remedy: Have a certified laboratory analyse the samples.
  examples:
    - { LaboratoryAccredited: true, expect: pass }
    - { LaboratoryAccredited: false, expect: fail }
    - { InSitu: true, LaboratoryAccredited: ~, expect: not-applicable }
    - { InSitu: false, LaboratoryAccredited: ~, expect: missing }
    - { InSitu: true, LaboratoryAccredited: false, expect: fail }

- id: gcc.dry-combustion
  title: Carbon is measured by dry combustion
  clause: Table 2.5
  kind: should
  for: Project
  each: Cores
  where: Stated(Method)
  require: Method == "dry-combustion" && Length(Methods) == 1
  detail: "{Methods}"
  met: "{Total|sample was|samples were} analysed by dry combustion."
  unmet: "{Count|sample was|samples were} analysed otherwise: {Details}."
  remedy: Use dry combustion.
  examples:
    - { Method: dry-combustion, Methods: [dry-combustion], expect: pass }
    - { Method: walkley-black, Methods: [walkley-black], expect: warning }
    - { Method: dry-combustion, Methods: [dry-combustion, walkley-black], expect: warning }
    - { Method: ~, Methods: ~, expect: not-applicable }
