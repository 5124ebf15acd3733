when:
  - test: HasVariogram || (Purpose == "validation" && CovarianceMethod == "wadoux-heuvelink")
    otherwise: The round declares no variogram, and needs none.
  - test: "!KeepsValidatedVariogram"
    otherwise: The recalibration keeps the variogram that the last validation tested.

rules:
  - id: verra.variogram-points
    title: The variogram has at least 100 points
    clause: "5.5.1"
    kind: shall
    for: Round
    require: ValidationCount >= 100
    met: The round has {ValidationCount} validation samples.
    unmet: The round has only {ValidationCount|validation sample|validation samples}.
    also:
      - each: ValidationSamples
        require: Given(Longitude, Observed, Predicted) && Sd > 0
        unmet: "{Count|sample has|samples have} a standard deviation of 0, which gives no standardised error."
    remedy: Take more validation samples, each with its predictive standard deviation.
    examples:
      - { ValidationCount: 100, expect: pass }
      - { ValidationCount: 99, expect: fail }
      - { ValidationCount: 100, Longitude: 5, Observed: 50, Predicted: 52, Sd: ~, expect: missing }
      - { ValidationCount: 100, Longitude: 5, Observed: 50, Predicted: 52, Sd: 0.1, expect: pass }
      - { ValidationCount: 100, Longitude: 5, Observed: 50, Predicted: 52, Sd: 0, expect: fail }
      - { HasVariogram: true, Purpose: recalibration, ValidationCount: 99, expect: fail }
      - { HasVariogram: false, Purpose: validation, CovarianceMethod: wadoux-heuvelink, ValidationCount: 99,
          expect: fail }
      - { HasVariogram: false, Purpose: recalibration, CovarianceMethod: wadoux-heuvelink, ValidationCount: 99,
          expect: not-applicable }
      - { HasVariogram: false, Purpose: validation, CovarianceMethod: other, ValidationCount: 99,
          expect: not-applicable }
      - { KeepsValidatedVariogram: true, ValidationCount: 30, expect: not-applicable }
      - { KeepsValidatedVariogram: false, ValidationCount: 30, expect: fail }

  - id: verra.variogram-pairs
    title: Each bin has at least 50 pairs
    clause: 5.5.1(1)
    kind: should
    for: Round
    each: Bins
    require: Pairs >= 50
    lowest: Pairs
    detail: "{Pairs|pair|pairs}"
    met: The thinnest of {Total|bin|bins} has {Worst} pairs.
    unmet: "{Count|bin has|bins have} too few pairs; that of {Id} has {Worst}."
    remedy: Widen the thin bins.
    examples:
      - { Pairs: 50, expect: pass }
      - { Pairs: 49, expect: warning }

  - id: verra.variogram-first-bin
    title: The first bin lies within the range
    clause: 5.5.1(2)
    kind: shall
    for: Round
    interpretation: docs/standards/verra-dsm.md#variograms
    when: "!IsPureNugget"
    otherwise: A pure nugget has no range; see verra.variogram-fit.
    require: FirstBinCentreM < PracticalRangeM
    met: The first bin's centre is at {FirstBinCentreM} m, and the practical range is {PracticalRangeM} m.
    unmet: The first bin's centre is at {FirstBinCentreM} m, which is not below the practical range of {PracticalRangeM} m.
    remedy: Use narrower bins, and fit again.
    examples:
      - { FirstBinCentreM: 119, PracticalRangeM: 120, expect: pass }
      - { FirstBinCentreM: 120, PracticalRangeM: 120, expect: fail }
      - { IsPureNugget: false, FirstBinCentreM: 200, PracticalRangeM: 120, expect: fail }
      - { IsPureNugget: true, FirstBinCentreM: 200, PracticalRangeM: ~, expect: not-applicable }

  - id: verra.variogram-last-bin
    title: The last bin is at half the largest distance
    clause: 5.5.1(3)
    kind: should
    for: Round
    require: Abs(LastBinCentreM - MaxPairDistanceM / 2) <= LastBinWidthM
    met: The last bin's centre is at {LastBinCentreM} m, and half the largest distance is {MaxPairDistanceM / 2:0} m.
    unmet: The last bin's centre is at {LastBinCentreM} m, which is more than its width from half the largest distance, {MaxPairDistanceM / 2:0} m.
    remedy: End the bins at half the largest distance.
    examples:
      - { LastBinCentreM: 450, LastBinWidthM: 50, MaxPairDistanceM: 1000, expect: pass }
      - { LastBinCentreM: 449, LastBinWidthM: 50, MaxPairDistanceM: 1000, expect: warning }

  - id: verra.variogram-short-range
    title: Short distances are well represented
    clause: 5.2.1(2)
    kind: explain
    for: Round
    interpretation: docs/standards/verra-dsm.md#variograms
    ours: 50 pairs in each 100 m class
    constants: { ClassM: 100, UpToM: 500 }
    each: ShortRangeClasses
    require: Pairs >= 50
    lowest: Pairs
    detail: "{Pairs|pair|pairs}"
    met: The thinnest class up to {UpToM} m has {Worst} pairs.
    unmet: "{Count|class|classes} up to {UpToM} m lack pairs; that of {Id} has {Worst}."
    evidence: why the variogram is reliable at short distances all the same
    remedy: Add samples close to existing ones.
    examples:
      - { Pairs: 50, expect: pass }
      - { Pairs: 49, expect: missing }

  - id: verra.variogram-candidates
    title: Several variogram models were compared, in named software
    clause: "5.5"
    kind: shall
    for: Round
    require: Length(Candidates) >= 2 && Given(Software, SoftwareVersion)
    met: "{Length(Candidates)} models were compared in {Software}."
    unmet: "Only these were tried: {Candidates}."
    remedy: Fit at least two models, and choose between them.
    examples:
      - { Candidates: [spherical, gaussian], Software: gstat 2.1, SoftwareVersion: "2.1", expect: pass }
      - { Candidates: [spherical], Software: gstat 2.1, SoftwareVersion: "2.1", expect: fail }
      - { Candidates: [spherical, gaussian], Software: gstat, expect: missing }

  - id: verra.variogram-plot
    title: The report plots the variogram and its alternatives
    clause: "5.5"
    kind: document
    for: Round
    evidence: a plot of the chosen variogram and the other fits

  - id: verra.variogram-fit
    title: The declared variogram does not understate the variance
    clause: "5.5"
    kind: explain
    for: Round
    interpretation: docs/standards/verra-dsm.md#variograms
    ours: the allowance of 25%
    require: FittedVarianceOfMean <= 1.25 * VarianceOfMean
    met: The declared variogram gives a variance of {VarianceOfMean} (t C/ha)², and our best fit ({BestFit}) gives {FittedVarianceOfMean}.
    unmet: The declared variogram gives a variance of {VarianceOfMean} (t C/ha)², but our best fit ({BestFit}) gives {FittedVarianceOfMean}.
    evidence: why the declared variogram fits the errors better than ours
    remedy: Fit the variogram again.
    examples:
      - { FittedVarianceOfMean: 1.25, VarianceOfMean: 1, expect: pass }
      - { FittedVarianceOfMean: 1.26, VarianceOfMean: 1, expect: missing }

  - id: verra.variogram-bins
    title: The bins do not hide a correlation
    clause: "5.5.1"
    kind: flag
    for: Round
    interpretation: docs/standards/verra-dsm.md#variograms
    ours: our own bins, and the allowance of 25%
    # Other bins give another fit by chance alone, so ours count only against bins that are coarse or stop short.
    when: FirstBinEndM > 2 * OwnBinM || LastBinEndM < MaxPairDistanceM / 4
    otherwise: The bins are fine enough, and reach far enough, to show a range.
    require: OwnBinsVarianceOfMean <= 1.25 * VarianceOfMean
    met: Bins of {OwnBinM:0} m give no greater variance.
    unmet: >-
      The declared bins start with one up to {FirstBinEndM} m and end at {LastBinEndM} m, and the variance of the mean is
      {VarianceOfMean} (t C/ha)². In bins of {OwnBinM:0} m the same errors are correlated ({OwnBinsFit}), which gives
      {OwnBinsVarianceOfMean} and a greater deduction.
    evidence: why the declared bins suit these errors better than ours
    remedy: Use narrow bins up to half the largest distance, and fit again.
    examples:
      - { FirstBinEndM: 61, OwnBinM: 30, LastBinEndM: 350, MaxPairDistanceM: 720, OwnBinsVarianceOfMean: 1.26, VarianceOfMean: 1,
          expect: review }
      - { FirstBinEndM: 30, OwnBinM: 30, LastBinEndM: 179, MaxPairDistanceM: 720, OwnBinsVarianceOfMean: 1.25, VarianceOfMean: 1,
          expect: pass }
      - { FirstBinEndM: 60, OwnBinM: 30, LastBinEndM: 180, MaxPairDistanceM: 720, OwnBinsVarianceOfMean: 9, VarianceOfMean: 1,
          expect: not-applicable }
