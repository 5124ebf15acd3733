when: HasFieldMeans
otherwise: The round has no field means.

rules:
  - id: data.field-rows
    title: Each field stands once, with its area and its mean
    clause: data integrity
    kind: shall
    for: Round
    each: FieldMeanRows
    where: Stated(FieldId) && !IsTotal
    require: Stated(FieldHa) && Stated(FieldStock)
    detail: 'lacks {Stated(FieldHa) ? "its mean" : Stated(FieldStock) ? "its area" : "its area and its mean"}'
    met: Each of {Total|field|fields} stands once, with its area and its mean.
    unmet: "{Count} of {Total|field|fields} lack an area or a mean, so they give the round no total."
    also:
      - each: FieldMeanRows
        require: "!Stated(RepeatsRow)"
        detail: repeats the field of row {RepeatsRow}
        unmet: >-
          {Count|row repeats|rows repeat} a field. An equal row counts once, and one that differs leaves the round
          without a total.
    remedy: Give each field one row, with its area and its mean.
    examples:
      - { FieldHa: 12, FieldStock: 60, RepeatsRow: ~, expect: pass }
      - { FieldHa: ~, FieldStock: 60, expect: fail }
      - { FieldHa: 12, FieldStock: ~, expect: fail }
      - { RepeatsRow: 3, expect: fail }
      - { HasFieldMeans: false, RepeatsRow: 3, expect: not-applicable }
      - { HasFieldMeans: true, FieldId: F1, IsTotal: false, FieldHa: 12, FieldStock: ~, expect: fail }
      - { FieldId: ~, IsTotal: false, FieldHa: 12, FieldStock: ~, expect: missing }
      - { FieldId: Total, IsTotal: true, FieldHa: 12, FieldStock: ~, expect: missing }

  - id: data.field-totals
    title: No row of the field means sums up the others
    clause: data integrity
    kind: should
    for: Round
    each: FieldMeanRows
    require: "!IsTotal"
    detail: "{FieldHa} ha, which is the other fields' area"
    met: None of {Total|row|rows} is a total.
    unmet: "{Count|row is|rows are} taken for a total and left out, so that the land counts once."
    remedy: Remove the row of totals.
    examples:
      - { IsTotal: false, expect: pass }
      - { IsTotal: true, expect: warning }

  - id: data.field-ids
    title: Each row of the field means names its field
    clause: data integrity
    kind: flag
    for: Round
    each: FieldMeanRows
    where: "!IsTotal"
    require: Stated(FieldId)
    detail: has no id
    met: Each of {Total|row|rows} has an id.
    unmet: "{Count|row has|rows have} no id, and so no part in the totals. A field that is left out could hide a loss."
    remedy: Give each field its id, and remove the rows that are no fields.
    examples:
      - { FieldId: F1, expect: pass }
      - { FieldId: ~, expect: review }
      - { IsTotal: false, FieldId: ~, expect: review }
      - { IsTotal: true, FieldId: ~, expect: not-applicable }

  - id: data.field-land
    title: Each round's field means are of the same land
    clause: data integrity
    kind: flag
    for: Round
    ours: the tolerance of 1% and 0.01 ha
    constants: { AreaShare: 0.01, RoundingHa: 0.01 }
    each: FieldsSinceEarlierRounds
    where: Stated(EarlierHa) && Stated(LaterHa)
    none: No earlier round has field means.
    require: IsInBoth && Max(EarlierHa, LaterHa) <= Min(EarlierHa, LaterHa) * (1 + AreaShare) + RoundingHa
    highest: Abs(LaterHa - EarlierHa)
    detail: "{LaterHa} ha in this round, and {EarlierHa} ha in round {EarlierRound}"
    met: The fields are those of the earlier rounds, and no area differs by more than {Worst} ha.
    unmet: >-
      In {Count|case|cases} a field was added, dropped or given another area since an earlier round, by up to
      {Worst} ha. Added land is no gain, so no change is worked out from these totals.
    remedy: Give every round the same fields, with the same ids and areas.
    examples:
      - { IsInBoth: true, EarlierHa: 100, LaterHa: 101, expect: pass }
      - { IsInBoth: true, EarlierHa: 100, LaterHa: 101.02, expect: review }
      - { IsInBoth: true, EarlierHa: 101.02, LaterHa: 100, expect: review }
      - { IsInBoth: false, EarlierHa: 0, LaterHa: 0.005, expect: review }
      - { IsInBoth: false, EarlierHa: ~, LaterHa: 0, expect: not-applicable }
      - { IsInBoth: false, EarlierHa: 0, LaterHa: ~, expect: not-applicable }

  - id: data.field-area
    title: The fields claim no more land than the parcels have
    clause: data integrity
    kind: unless
    for: Round
    ours: the tolerance of 1% and 0.01 ha
    constants: { AreaShare: 0.01, RoundingHa: 0.01 }
    when:
      - { test: Stated(ParcelsHa), otherwise: There are no parcels to compare the fields with. }
      - { test: Stated(FieldsHa), otherwise: The field means cannot be summed. }
    require: FieldsHa <= ParcelsHa * (1 + AreaShare) + RoundingHa
    met: &areas The fields have {FieldsHa} ha, and the parcels {ParcelsHa} ha.
    unmet: *areas
    also:
      - each: Fields
        where: Stated(ParcelHa) && Stated(FieldHa)
        none: No field has a parcel's id.
        require: FieldHa <= ParcelHa * (1 + AreaShare) + RoundingHa
        highest: FieldHa - ParcelHa
        detail: "{FieldHa} ha, where its parcel has {ParcelHa} ha"
        unmet: "{Count|field is|fields are} larger than the parcel of that id, by up to {Worst} ha."
    evidence: why the fields are larger than their parcels
    remedy: Correct the areas, or state their unit under "units".
    examples:
      - { FieldsHa: 101, ParcelsHa: 100, FieldHa: 10.1, ParcelHa: 10, expect: pass }
      - { FieldsHa: 101.02, ParcelsHa: 100, expect: fail }
      - { FieldHa: 10.12, ParcelHa: 10, expect: fail }
      - { FieldsHa: 500, ParcelsHa: ~, expect: not-applicable }
      - { FieldsHa: ~, ParcelsHa: 100, expect: not-applicable }
      - { FieldsHa: 100, ParcelsHa: 100, FieldHa: 10, ParcelHa: ~, expect: pass }
      - { FieldsHa: 100, ParcelsHa: 100, FieldHa: ~, ParcelHa: 10, expect: pass }

  - id: data.field-parcels
    title: The fields are the round's parcels
    clause: data integrity
    kind: flag
    for: Round
    ours: the tolerance of 1% and 0.01 ha
    constants: { AreaShare: 0.01, RoundingHa: 0.01 }
    when:
      - { test: Stated(ParcelsHa), otherwise: There are no parcels to compare the fields with. }
    each: Fields
    require: HasParcel && IsEnrolled
    detail: '{HasParcel ? "its parcel enrols later, so it is left out" : "no parcel has this id or name"}'
    met: Each of {Total|field|fields} is one of the round's parcels.
    unmet: "{Count} of {Total|field|fields} cannot be found among the round's parcels."
    also:
      - if: FieldsNameParcels
        each: ParcelsWithoutField
        none: Every parcel has a field mean.
        require: "!FieldsNameParcels"
        detail: has no field mean
        unmet: "{Count|parcel has|parcels have} no field mean. A field that is left out could hide a loss."
      - each: Fields
        where: Stated(ParcelHa) && Stated(FieldHa)
        none: No field has a parcel's id.
        require: ParcelHa <= FieldHa * (1 + AreaShare) + RoundingHa
        highest: ParcelHa - FieldHa
        detail: "{FieldHa} ha, where its parcel has {ParcelHa} ha"
        unmet: "{Count|field is|fields are} smaller than the parcel of that id, by up to {Worst} ha."
    remedy: Give each parcel one field mean, under the parcel's id and with its area.
    examples:
      - { HasParcel: true, IsEnrolled: true, FieldHa: 10, ParcelHa: 10.1, expect: pass }
      - { HasParcel: false, IsEnrolled: true, expect: review }
      - { HasParcel: true, IsEnrolled: false, expect: review }
      - { FieldsNameParcels: true, expect: review }
      - { FieldHa: 10, ParcelHa: 10.12, expect: review }
      - { ParcelsHa: 100, HasParcel: true, IsEnrolled: true, FieldsNameParcels: false, expect: pass }
      - { ParcelsHa: ~, HasParcel: false, IsEnrolled: true, expect: not-applicable }
      - { HasParcel: true, IsEnrolled: true, FieldHa: 10, ParcelHa: ~, expect: pass }
      - { HasParcel: true, IsEnrolled: true, FieldHa: ~, ParcelHa: 10, expect: pass }
      - { FieldsNameParcels: false, expect: not-applicable }

  - id: data.field-map
    title: The field means are the map's
    clause: data integrity
    kind: flag
    for: Round
    ours: the tolerances of 0.5% for the round and 2% for a field
    when: HasMap
    otherwise: The round has no map.
    require: Abs(FieldsStock - MapMeanStock) <= 0.005 * MapMeanStock
    met: &means The field means give {FieldsStock} t C/ha, and the map {MapMeanStock}. The totals are the map's.
    unmet: *means
    also:
      - each: Fields
        where: Stated(MapStock) && Stated(FieldStock)
        none: No field has a parcel on the map.
        require: Abs(FieldStock - MapStock) <= 0.02 * MapStock
        highest: Abs(FieldStock - MapStock)
        detail: "{FieldStock} t C/ha, where the map gives {MapStock}"
        unmet: "{Count} of {Total|field|fields} differ from the map, by up to {Worst} t C/ha."
    remedy: Read the field means off the submitted map.
    examples:
      - { FieldsStock: 100.5, MapMeanStock: 100, FieldStock: 51, MapStock: 50, expect: pass }
      - { FieldsStock: 100.51, MapMeanStock: 100, expect: review }
      - { FieldStock: 48.9, MapStock: 50, expect: review }
      - { HasMap: false, FieldStock: 48.9, MapStock: 50, expect: not-applicable }
      - { HasMap: true, FieldsStock: 100, MapMeanStock: 100, FieldStock: 51, MapStock: ~, expect: pass }
      - { HasMap: true, FieldsStock: 100, MapMeanStock: 100, FieldStock: ~, MapStock: 50, expect: pass }
