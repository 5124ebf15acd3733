- id: data.map-agrees
  title: The tested predictions are the map's
  clause: data integrity
  kind: unless
  for: Round
  ours: a tenth of the standard deviation
  when:
    - { test: HasMap, otherwise: The round has no map. }
    - { test: TestMethod == "holdout", otherwise: "In a cross-validation, the predictions come from other models than the map's." }
  if: SamplesOnMapPercent >= 50
  require: MeanMapDifference <= 0.1 * ObservedSd
  met: The predictions differ from the map by {MeanMapDifference} t C/ha on average, against a standard deviation of {ObservedSd}.
  unmet: >-
    The predictions differ from the map by {MeanMapDifference} t C/ha on average, against a standard deviation of {ObservedSd}.
    The map that earns the credits is then not the one that was tested.
  also:
    - if: SamplesOnMapPercent < 50
      each: MappedSamples
      require: Given(MapValue)
  evidence: why the table's predictions differ from the map
  remedy: Read the predictions off the submitted map, and test those.
  examples:
    - { MeanMapDifference: 1.2, ObservedSd: 12, expect: pass }
    - { MeanMapDifference: 1.21, ObservedSd: 12, expect: fail }
    - { SamplesOnMapPercent: 49, MeanMapDifference: 0, ObservedSd: 12, MapValue: ~, expect: missing }
    - { HasMap: true, TestMethod: holdout, SamplesOnMapPercent: 50, MeanMapDifference: 0, ObservedSd: 12, MapValue: ~,
        expect: pass }
    - { SamplesOnMapPercent: 49, MeanMapDifference: 5, ObservedSd: 12, MapValue: ~, expect: missing }
    - { SamplesOnMapPercent: 49, MapValue: 48, expect: pass }
    - { HasMap: false, MeanMapDifference: 5, ObservedSd: 12, expect: not-applicable }
    - { TestMethod: k-fold, MeanMapDifference: 5, ObservedSd: 12, expect: not-applicable }

- id: data.map-coverage
  title: The map covers the parcels
  clause: data integrity
  kind: explain
  for: Round
  ours: the least of 80%
  when: HasMap
  otherwise: The round has no map.
  require: MapCoveragePercent >= 80
  met: Valid pixels cover {MapCoveragePercent:0.#}% of the round's parcels.
  unmet: Valid pixels cover only {MapCoveragePercent:0.#}% of the round's parcels, and their mean stands for the whole area.
  evidence: why the rest is not mapped, and that it is like the mapped part
  remedy: Map the rest of the parcels.
  examples:
    - { MapCoveragePercent: 80, expect: pass }
    - { MapCoveragePercent: 79.9, expect: missing }
    - { HasMap: true, MapCoveragePercent: 0, expect: missing }
    - { HasMap: false, MapCoveragePercent: 0, expect: not-applicable }

- id: data.map-pixels
  title: Each round maps the same pixels
  clause: data integrity
  kind: unless
  for: Project
  ours: the most of 1%
  # How far a pixel may reach over any boundary unnoticed: the rounding of coordinates given to six decimals.
  constants: { BoundaryToleranceM: 0.05 }
  each: MapPairs
  none: There are fewer than two maps.
  require: UnmatchedPercent <= 1
  highest: UnmatchedPercent
  detail: "{Maps} differ on {UnmatchedPercent:0.##}% of the area"
  met: At most {Worst:0.##}% of the shared parcels is valid in one map and not in another.
  unmet: In {Maps}, {Worst:0.#}% of the shared parcels is valid in only one. Blanking low pixels would show as a gain.
  evidence: why these pixels differ, and that it does not raise the change
  remedy: Give every map the same mask.
  examples:
    - { UnmatchedPercent: 1, expect: pass }
    - { UnmatchedPercent: 1.01, expect: fail }

- id: data.map-no-data
  title: No code for no data counts as a stock
  clause: data integrity
  kind: flag
  for: Round
  ours: the usual codes, where one is the map's lowest or highest value
  when: HasMap
  otherwise: The round has no map.
  require: LowestPixel != -99 && LowestPixel != -1 && HighestPixel != 255 && HighestPixel != 999
  met: The map's values run from {LowestPixel} to {HighestPixel} t C/ha.
  unmet: >-
    The map's values run from {LowestPixel} to {HighestPixel} t C/ha. One of these is a usual code for no data, which the map
    does not declare, so it counts as a stock wherever it lies in a parcel.
  evidence: that this value is a stock, or lies outside the parcels
  remedy: Declare it, as with gdal_edit -a_nodata.
  examples:
    - { HasMap: true, LowestPixel: 0, HighestPixel: 254, expect: pass }
    - { LowestPixel: -99, HighestPixel: 80, expect: review }
    - { LowestPixel: -1, HighestPixel: 80, expect: review }
    - { LowestPixel: 40, HighestPixel: 255, expect: review }
    - { LowestPixel: 40, HighestPixel: 999, expect: review }
    - { HasMap: false, LowestPixel: 40, HighestPixel: 999, expect: not-applicable }
