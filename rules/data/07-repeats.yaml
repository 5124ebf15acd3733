when: "!IsFirstRound"
otherwise: There is no earlier round.

rules:
  - id: data.repeated-samples
    title: The round's measurements are its own
    clause: data integrity
    kind: flag
    for: Round
    interpretation: docs/repeated-rounds.md#by-their-values
    ours: more than half, at a chance below 1 in 10,000
    constants:
      MostPercent: 50
      LeastChance: 0.0001
      # An honest second measurement of one site has at least this standard deviation, as a share of its value.
      LeastScatter: 0.02
      # Earlier samples may train a model again, where at least this share of the samples beside them is new.
      LeastNewPercent: 10
    each: ComparedSamples
    none: This round and an earlier one do not both have measured values.
    require: &own RepeatedPercent <= MostPercent || Chance >= LeastChance || !Stated(EarlierValue)
    detail: &source "{Value}, from {EarlierValue} in {EarlierRow}"
    met: The round's {Total|measured value does|measured values do} not repeat an earlier round's.
    unmet: &copied >-
      {Count} of {Total} {Compared} look like a copy of round {EarlierRound}'s, {Alteration}. A change between
      the two would rest on no second result.
    also:
      - each: ComparedTraining
        where: "!IsUnchanged"
        none: Earlier samples may train the model again.
        require: *own
        detail: *source
        unmet: >-
          {Count} of {Total} {Compared} that train the model look like a copy of round {EarlierRound}'s, {Alteration}.
    evidence: the round's own sampling and analysis, such as the laboratory's certificates
    remedy: Supply the round's own results.
    examples:
      - { RepeatedPercent: 50, Chance: 0, EarlierValue: 61.2, expect: pass }
      - { RepeatedPercent: 51, Chance: 0.00009, EarlierValue: 61.2, expect: review }
      - { RepeatedPercent: 100, Chance: 0.0001, EarlierValue: 61.2, expect: pass }
      - { RepeatedPercent: 80, Chance: 0, EarlierValue: ~, expect: pass }
      - { IsFirstRound: true, RepeatedPercent: 100, Chance: 0, EarlierValue: 61.2, expect: not-applicable }
      - { IsFirstRound: false, IsUnchanged: false, RepeatedPercent: 100, Chance: 0, EarlierValue: 61.2, expect: review }
      - { IsUnchanged: true, RepeatedPercent: 0, Chance: 1, EarlierValue: 61.2, expect: pass }

  - id: data.repeated-fields
    title: The round's field means are its own
    clause: data integrity
    kind: flag
    for: Round
    interpretation: docs/repeated-rounds.md#by-their-values
    ours: more than half, at a chance below 1 in 10,000
    constants: { MostPercent: 50, LeastChance: 0.0001, LeastScatter: 0.02 }
    each: ComparedFields
    none: This round and an earlier one do not both have field means.
    require: *own
    detail: *source
    met: The round's {Total|field mean does|field means do} not repeat an earlier round's.
    unmet: *copied
    evidence: the round's own map, from which the field means come
    remedy: Supply the round's own field means.
    examples:
      - { RepeatedPercent: 50, Chance: 0, EarlierValue: 61.2, expect: pass }
      - { RepeatedPercent: 51, Chance: 0.00009, EarlierValue: 61.2, expect: review }
      - { RepeatedPercent: 100, Chance: 0.0001, EarlierValue: 61.2, expect: pass }
      - { RepeatedPercent: 80, Chance: 0, EarlierValue: ~, expect: pass }

  - id: data.repeated-map
    title: The round's map is its own
    clause: data integrity
    kind: flag
    for: Round
    interpretation: docs/repeated-rounds.md#by-their-values
    ours: more than half, at a chance below 1 in 10,000
    constants: { MostPercent: 50, LeastChance: 0.0001, LeastScatter: 0.02 }
    each: ComparedMaps
    none: This round and an earlier one do not both have a map of the same land.
    require: RepeatedPercent <= MostPercent || Chance >= LeastChance
    highest: RepeatedPercent
    detail: "{RepeatedPercent:0}% of {Values} probed pixels repeat round {EarlierRound}'s, {Alteration}"
    met: At {Values} probed pixels, the map does not repeat an earlier round's.
    unmet: "The map looks like a copy: {Details}."
    evidence: the round's own data, from which the map was predicted
    remedy: Supply the round's own map.
    examples:
      - { RepeatedPercent: 50, Chance: 0, expect: pass }
      - { RepeatedPercent: 51, Chance: 0.00009, expect: review }
      - { RepeatedPercent: 100, Chance: 0.0001, expect: pass }

  - id: data.repeated-files
    title: The round's files are its own
    clause: data integrity
    kind: flag
    for: Round
    interpretation: docs/repeated-rounds.md#by-their-files
    each: ComparedFiles
    none: This round and an earlier one do not both have files of results.
    require: "!Stated(IdenticalFile)"
    detail: identical to {IdenticalFile} of round {EarlierRound}
    met: No file of the round's results is a copy of another round's.
    unmet: >-
      {Count} of the round's {Total|file|files} of results {Count == 1 ? "is a copy" : "are copies"}, byte for byte.
      The first is {File}, which is identical to {IdenticalFile} of round {EarlierRound}.
    evidence: why two rounds have the same file
    remedy: Supply the round's own files.
    examples:
      - { IdenticalFile: ~, expect: pass }
      - { IdenticalFile: 2023/lab.csv, expect: review }
