- id: eco.boundary
  title: The parcels are given as polygons
  clause: "2.1"
  kind: shall
  for: Project
  each: Parcels
  require: Stated(Boundary)
  detail: "{Fault}"
  met: Each of {Total|parcel|parcels} is a polygon. They cover {AreaHa} ha.
  unmet: "{Count|parcel has|parcels have} no usable polygon."
  remedy: Draw each parcel's boundary.
  examples:
    - { Boundary: true, expect: pass }
    - { Boundary: ~, expect: fail }

- id: eco.masked
  title: The map is masked to the parcels
  clause: "2.2"
  kind: shall
  for: Round
  when: Stated(MapFile)
  otherwise: The round has no map; see eco.map.
  each: MapPixels
  require: "!Stated(Fault)"
  highest: Pixels
  detail: "{Pixels|pixel|pixels} {Fault}, from {Place}"
  met: No valid pixel lies wholly outside the parcels.
  unmet: In {Count|place|places}, the map has values wholly outside the parcels; the longest run is {Pixels|pixel|pixels}.
  remedy: Set the pixels outside the parcels to no data.
  examples:
    - { Fault: ~, expect: pass }
    - { Fault: wholly outside the parcels, expect: fail }
    - { MapFile: soc.tif, Fault: wholly outside the parcels, expect: fail }
    - { MapFile: ~, Fault: ~, expect: not-applicable }

- id: eco.interval
  title: Rounds follow each other yearly
  clause: 2.3, 8.1
  kind: explain
  for: Round
  interpretation: docs/standards/ecometric.md#timing
  ours: 10 to 14 months
  if: IsFirstRound
  require: TargetDate <= AddMonths(ProjectStart, 14) && TargetDate >= AddMonths(ProjectStart, -14)
  met: The first round is on {TargetDate}, and the project starts on {ProjectStart}.
  unmet: The first round is on {TargetDate}, far from the project's start on {ProjectStart}. A round left out could hide a peak.
  also:
    - if: "!IsFirstRound"
      require: TargetDate >= AddMonths(PreviousDate, 10) && TargetDate <= AddMonths(PreviousDate, 14)
      met: The round is on {TargetDate}, and the one before on {PreviousDate}.
      unmet: The round is on {TargetDate}, and the one before on {PreviousDate}. A round left out could hide a peak.
  evidence: why the rounds are not a year apart, and that none is left out
  examples:
    - { IsFirstRound: true, ProjectStart: 2020-01-15, TargetDate: 2021-03-15, expect: pass }
    - { IsFirstRound: true, ProjectStart: 2020-01-15, TargetDate: 2021-03-16, expect: missing }
    - { IsFirstRound: false, PreviousDate: 2020-01-15, TargetDate: 2020-11-15, expect: pass }
    - { IsFirstRound: false, PreviousDate: 2020-01-15, TargetDate: 2020-11-14, expect: missing }
    - { IsFirstRound: false, PreviousDate: 2020-01-15, TargetDate: 2021-03-16, expect: missing }
    - { IsFirstRound: true, ProjectStart: 2020-01-15, TargetDate: 2018-11-15, expect: pass }
    - { IsFirstRound: true, ProjectStart: 2020-01-15, TargetDate: 2018-11-14, expect: missing }
