- id: data.round-order
  title: The rounds' cores were taken in the order of their target dates
  clause: data integrity
  kind: shall
  for: Round
  when: Stated(CoredUntil) && Stated(PreviousCoredFrom)
  otherwise: This round and an earlier one do not both have dated cores.
  require: CoredUntil >= PreviousCoredFrom
  met: The round's cores do not come before round {PreviousCoredRound}'s.
  unmet: >-
    The round's last core is from {CoredUntil}, before the first of the earlier round {PreviousCoredRound}, from
    {PreviousCoredFrom}. A loss between them would show as a gain.
  remedy: Give each round the target date at which its cores were taken.
  examples:
    - { CoredUntil: 2024-10-07, PreviousCoredFrom: 2020-10-07, expect: pass }
    - { CoredUntil: 2020-10-07, PreviousCoredFrom: 2024-10-07, expect: fail }
    - { CoredUntil: ~, PreviousCoredFrom: 2024-10-07, expect: not-applicable }
    - { CoredUntil: 2020-10-07, PreviousCoredFrom: ~, expect: not-applicable }

- id: data.round-date
  title: The round's cores were taken near its target date
  clause: data integrity
  kind: flag
  for: Round
  ours: the most of half a year
  # Also how far from its round a training core may be taken, and still count for the change.
  constants: { MostDays: 183 }
  require: Abs(Days(TargetDate, CoredOn)) <= MostDays
  met: The target date is {TargetDate}, and the middle day of the cores {CoredOn}.
  unmet: >-
    The target date is {TargetDate}, and the middle day of the cores is {CoredOn}, which is
    {Abs(Days(TargetDate, CoredOn))} days away. They show the soil of another time.
  evidence: why these cores stand for the target date
  remedy: Correct the target date, or the samples' dates or rounds.
  examples:
    - { TargetDate: 2024-01-01, CoredOn: 2024-07-02, expect: pass }
    - { TargetDate: 2024-01-01, CoredOn: 2024-07-03, expect: review }
    - { TargetDate: 2024-04-10, CoredOn: 2020-05-10, expect: review }

- id: data.future-dates
  title: No sample is dated in the future
  clause: data integrity
  kind: flag
  for: Project
  each: AllSamples
  where: Stated(DateOrMonth)
  none: No sample has a date.
  require: DateOrMonth <= Today
  detail: is dated {DateOrMonth}
  met: None of {Total|dated sample|dated samples} is.
  unmet: "{Count|sample is|samples are} dated after the day of this check, such as {DateOrMonth}, and cannot have been taken yet."
  remedy: Correct the dates, or remove the samples that are only planned.
  examples:
    - { DateOrMonth: 2026-01-01, Today: 2026-01-01, expect: pass }
    - { DateOrMonth: 2026-01-02, Today: 2026-01-01, expect: review }
    - { DateOrMonth: ~, Today: 2026-01-01, expect: not-applicable }

- id: data.stratum-areas
  title: Each stratum's declared area is that of its parcels
  clause: data integrity
  kind: flag
  for: Project
  ours: the tolerance of 5%
  each: DeclaredStrata
  where: Stated(DeclaredHa) && Stated(ParcelsHa)
  none: No stratum has both a declared area and parcels that name it.
  require: Abs(DeclaredHa - ParcelsHa) <= Max(0.05, 0.05 * ParcelsHa)
  highest: Abs(DeclaredHa - ParcelsHa)
  detail: "{Id} is declared as {DeclaredHa} ha, and its parcels cover {ParcelsHa}"
  met: Each of {Total|stratum|strata} has the area of its parcels.
  unmet: "{Count|stratum has|strata have} another area than the parcels: {Details}."
  evidence: why the declared areas differ, such as land that is not eligible
  remedy: Take the strata's areas from the parcels.
  examples:
    - { DeclaredHa: 105, ParcelsHa: 100, expect: pass }
    - { DeclaredHa: 105.1, ParcelsHa: 100, expect: review }
    - { DeclaredHa: 94.9, ParcelsHa: 100, expect: review }
    - { DeclaredHa: ~, ParcelsHa: 100, expect: not-applicable }
    - { DeclaredHa: 100, ParcelsHa: ~, expect: not-applicable }
