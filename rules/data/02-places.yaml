- id: data.coordinates
  title: Every coordinate is possible
  clause: data integrity
  kind: shall
  for: Project
  each: Coordinates
  none: There are no coordinates.
  require: IsPossible && (HoldingParcelsIfSwapped == 0 || HoldingParcels > 0)
  highest: "HoldingParcelsIfSwapped > 0 && HoldingParcels == 0 ? 1 : 0"
  detail: >-
    {Given} {HoldingParcelsIfSwapped > 0 && HoldingParcels == 0
    ? "is in the parcels only with its axes swapped" : "does not exist"}
  met: The coordinates of {Total|row|rows} are possible in their CRS.
  unmet: >-
    {Count|row has|rows have} coordinates that cannot be right, such as
    {Given}.{HoldingParcelsIfSwapped > 0 && HoldingParcels == 0
    ? " The axes seem to be swapped: the other way round, the point lies in the parcels." : ""}
  remedy: Put longitude or easting in longitude or x, and latitude or northing in latitude or y. Check the file's "crs".
  examples:
    - { IsPossible: true, HoldingParcels: 0, HoldingParcelsIfSwapped: 0, expect: pass }
    - { IsPossible: false, HoldingParcels: 0, HoldingParcelsIfSwapped: 0, expect: fail }
    - { IsPossible: true, HoldingParcels: 0, HoldingParcelsIfSwapped: 1, expect: fail }
    - { IsPossible: true, HoldingParcels: 1, HoldingParcelsIfSwapped: 1, expect: pass }

- id: data.geometry
  title: Every polygon is valid as drawn
  clause: data integrity
  kind: should
  for: Project
  each: Polygons
  none: There are no parcels and no exclusions.
  require: "!Stated(Fault)"
  detail: "{Fault}"
  met: Each of {Total|polygon|polygons} is valid.
  unmet: "{Count|feature is|features are} not a valid polygon as drawn; the first {Fault}. The other checks use a repaired shape, where one could be made."
  also:
    - each: DrawnBlocks
      none: No sample is a block.
      require: "!Stated(BlockFault)"
      detail: "{BlockFault}"
      met: Each of {Total|block|blocks} is valid.
      unmet: >-
        {Count|block is|blocks are} not a valid polygon. The other checks use a repaired shape, where one could be made.
  remedy: Repair the listed shapes, for example with QGIS's "Fix geometries".
  examples:
    - { Fault: ~, expect: pass }
    - { Fault: crosses itself, expect: warning }
    - { BlockFault: ~, expect: pass }
    - { BlockFault: crosses itself, expect: warning }

- id: data.parcel-overlap
  title: Parcels do not overlap
  clause: data integrity
  kind: should
  for: Project
  each: DrawnParcels
  none: There are no parcels.
  require: OverlapPercent <= 1
  highest: OverlapPercent
  detail: overlaps {OtherParcel} by {OverlapPercent:0.#}% of the smaller
  met: The largest overlap among {Total|parcel|parcels} is {Worst:0.##}% of the smaller one.
  unmet: "{Count} parcels overlap, by up to {Worst:0.#}% of the smaller one. The project's area counts the overlap once."
  remedy: Redraw the parcels so that no ground is in two of them.
  examples:
    - { OverlapPercent: 1, expect: pass }
    - { OverlapPercent: 1.01, expect: warning }

- id: data.labels
  title: A sample's labels agree with its place
  clause: data integrity
  kind: explain
  for: Project
  # Also how close a sample that names no site must be to another, or how far two blocks overlap, to count as a revisit.
  constants: { SamePlaceM: 1, MostSharedPercent: 50 }
  each: LabelledSamples
  where: Stated(GivenUnit) && Stated(ParcelUnit)
  none: No sample has a unit, stratum or site to compare with its parcel or its neighbours.
  require: GivenUnit == ParcelUnit
  detail: is labelled unit '{GivenUnit}', and its parcel is in '{ParcelUnit}'
  unmet: "{Count|sample names|samples name} another unit than the parcel there. Moving samples between units can hide a bias."
  also:
    - each: LabelledSamples
      where: Stated(GivenStratum) && Stated(ParcelStratum)
      none: No sample names a stratum.
      require: GivenStratum == ParcelStratum
      detail: is labelled stratum '{GivenStratum}', and its parcel is in '{ParcelStratum}'
      unmet: "{Count|sample names|samples name} another stratum than the parcel there."
    # Calling a bad sample a baseline one would take it out of the project's tests.
    - each: LabelledSamples
      where: Scenario == "baseline" && Role == "validation" && Stated(Predicted) && Stated(ParcelScenario)
      none: No baseline sample lies in a parcel.
      require: ParcelScenario == "baseline"
      detail: is labelled baseline, and its parcel is the project's
      unmet: "{Count|baseline sample lies|baseline samples lie} in a project parcel."
    - each: LabelledSamples
      where: "!IsBlock && Stated(NearestOtherSiteM)"
      none: No sample names a site.
      require: NearestOtherSiteM > SamePlaceM
      lowest: NearestOtherSiteM
      detail: is at site '{Site}', {NearestOtherSiteM} m from site '{NearestOtherSite}'
      unmet: "{Count|sample is|samples are} at the place of a sample that names another site."
    - each: SitedBlocks
      none: No block names a site.
      require: OtherSitePercent <= MostSharedPercent
      highest: OtherSitePercent
      detail: is at site '{Site}', and overlaps site '{OverlappedSite}' by {OtherSitePercent:0.##}% of the smaller
      unmet: "{Count|block overlaps|blocks overlap} a sample that names another site by more than {MostSharedPercent}%."
  evidence: why these labels differ from the samples' places
  remedy: Correct the labels or the coordinates.
  examples:
    - { GivenUnit: north, ParcelUnit: north, expect: pass }
    - { GivenUnit: north, ParcelUnit: south, expect: missing }
    - { GivenStratum: a, ParcelStratum: b, evidence: true, expect: review }
    - { ParcelScenario: project, expect: missing }
    - { NearestOtherSiteM: 1.001, expect: pass }
    - { NearestOtherSiteM: 1, expect: missing }
    - { IsBlock: true, NearestOtherSiteM: 0, OtherSitePercent: 50, expect: pass }
    - { IsBlock: true, NearestOtherSiteM: 0, OtherSitePercent: 50.01, expect: missing }
    - { GivenUnit: ~, ParcelUnit: north, expect: not-applicable }
    - { GivenUnit: north, ParcelUnit: ~, expect: not-applicable }
    - { GivenStratum: a, ParcelStratum: a, expect: pass }
    - { GivenStratum: ~, ParcelStratum: a, expect: not-applicable }
    - { GivenStratum: a, ParcelStratum: ~, expect: not-applicable }
    - { Scenario: baseline, Role: validation, Predicted: 50, ParcelScenario: baseline, expect: pass }
    - { Scenario: project, Role: validation, Predicted: 50, ParcelScenario: project, expect: not-applicable }
    - { Scenario: baseline, Role: calibration, Predicted: 50, ParcelScenario: project, expect: not-applicable }
    - { Scenario: baseline, Role: validation, Predicted: ~, ParcelScenario: project, expect: not-applicable }
    - { Scenario: baseline, Role: validation, Predicted: 50, ParcelScenario: ~, expect: not-applicable }
    - { IsBlock: false, NearestOtherSiteM: 0, expect: missing }
    - { IsBlock: false, NearestOtherSiteM: ~, expect: not-applicable }
