- id: verra.covariance-method
  title: The covariance is estimated by Wadoux and Heuvelink's method
  clause: 5.3, Appendix 7
  kind: unless
  for: Project
  require: CovarianceMethod == "wadoux-heuvelink"
  met: The method is Wadoux and Heuvelink's.
  unmet: The method is '{CovarianceMethod}', so the reported variances cannot be recomputed.
  evidence: another valid method that accounts for the errors' spatial covariance
  examples:
    - { CovarianceMethod: wadoux-heuvelink, expect: pass }
    - { CovarianceMethod: other, expect: fail }
    - { CovarianceMethod: other, evidence: true, expect: review }

- id: verra.covariance-addressed
  title: The errors' spatial covariance is accounted for
  clause: "5.3"
  kind: shall
  for: Project
  require: CovarianceMethod != "none"
  met: The method is '{CovarianceMethod}'.
  unmet: The errors are taken as independent, which understates the variance of the mean.
  remedy: Fit a variogram to the standardised errors, and compute the variance from it.
  examples:
    - { CovarianceMethod: other, expect: pass }
    - { CovarianceMethod: none, expect: fail }

- id: verra.sd-consistent
  title: The standard deviations match the tested intervals
  clause: 5.3(1)
  kind: unless
  for: Round
  ours: the least of 75%
  when: Stated(MedianSd) || HasSdMap || HasVariogram || (Purpose == "validation" && CovarianceMethod == "wadoux-heuvelink")
  otherwise: The round uses no predictive standard deviation.
  require: MedianSd >= 0.75 * IntervalSd
  met: The median sd is {MedianSd} t C/ha, and the intervals imply {IntervalSd}.
  unmet: The median sd is {MedianSd} t C/ha, but the intervals that passed the coverage test imply {IntervalSd}.
  also:
    - if: HasSdMap
      require: MedianMapSd >= 0.75 * IntervalSd
      met: The SD map's median is {MedianMapSd:0.##}.
      unmet: The SD map's median is {MedianMapSd:0.##} t C/ha, but the intervals that passed the coverage test imply {IntervalSd}.
  evidence: why the same process gives such small standard deviations
  remedy: Take the intervals and the standard deviations from one process.
  examples:
    - { MedianSd: 7.5, MedianMapSd: 7.5, IntervalSd: 10, expect: pass }
    - { MedianSd: 7.4, MedianMapSd: 7.5, IntervalSd: 10, expect: fail }
    - { MedianSd: 7.5, MedianMapSd: 7.4, IntervalSd: 10, expect: fail }
    - { MedianSd: 7.5, HasSdMap: false, MedianMapSd: ~, IntervalSd: 10, expect: pass }
    - { MedianSd: 7.5, HasSdMap: true, MedianMapSd: 7.4, IntervalSd: 10, evidence: true, expect: review }
    - { MedianSd: ~, HasSdMap: true, expect: missing }
    - { MedianSd: ~, HasSdMap: false, HasVariogram: true, expect: missing }
    - { MedianSd: ~, HasSdMap: false, HasVariogram: false, Purpose: validation, CovarianceMethod: wadoux-heuvelink,
        expect: missing }
    - { MedianSd: ~, HasSdMap: false, HasVariogram: false, Purpose: recalibration, CovarianceMethod: wadoux-heuvelink,
        expect: not-applicable }
    - { MedianSd: ~, HasSdMap: false, HasVariogram: false, Purpose: validation, CovarianceMethod: other,
        expect: not-applicable }

- id: verra.propagation
  title: The propagation of uncertainty is justified
  clause: 5.1.5, 5.3(5), Appendix 4
  kind: judge
  for: Project
  evidence: how each model's uncertainty reaches the result, and that the simulation converged

- id: verra.variance
  title: The variance of the mean is reported
  clause: "5.3"
  kind: shall
  for: Round
  interpretation: docs/standards/verra-dsm.md#the-variance-of-the-mean
  when: HasMap
  otherwise: The round has no map.
  require: Supplies(Reported, "varianceOfMean")
  met: It is reported.
  also:
    # Without our own figure, the reported one would stand unchecked.
    - if: CovarianceMethod == "wadoux-heuvelink"
      require: Given(VarianceOfMean)
      met: We compute {VarianceOfMean} (t C/ha)².
  examples:
    - { Reported: [varianceOfMean], VarianceOfMean: 0.8, expect: pass }
    - { Reported: [bias], VarianceOfMean: 0.8, expect: missing }
    - { Reported: [varianceOfMean], VarianceOfMean: ~, expect: missing }
    - { HasMap: true, Reported: [varianceOfMean], CovarianceMethod: wadoux-heuvelink, VarianceOfMean: ~,
        expect: missing }
    - { HasMap: true, Reported: [varianceOfMean], CovarianceMethod: other, VarianceOfMean: ~, expect: pass }
    - { HasMap: false, Reported: [], expect: not-applicable }

- id: verra.monte-carlo
  title: The reported deduction is within a point of ours
  clause: 5.3(5)
  kind: explain
  for: Project
  interpretation: docs/standards/verra-dsm.md#removals-and-the-deduction
  # The normal quantile at two thirds. Our deduction is this many standard deviations of the removals.
  constants: { TwoThirdsQuantile: 0.4307 }
  require: Abs(ReportedDeductionPercent - DeductionPercent) <= 1
  met: The reported deduction is {ReportedDeductionPercent}%, and ours is {DeductionPercent}%.
  unmet: The reported deduction is {ReportedDeductionPercent}%, and ours is {DeductionPercent}%.
  evidence: why the deduction differs, such as the applied methodology's own formula
  remedy: Draw more Monte Carlo samples, and compute the deduction again.
  examples:
    - { ReportedDeductionPercent: 5, DeductionPercent: 6, expect: pass }
    - { ReportedDeductionPercent: 4.99, DeductionPercent: 6, expect: missing }

- id: verra.error-correlation
  title: The data support the declared correlation between rounds
  clause: "5.4"
  kind: explain
  for: Project
  interpretation: docs/standards/verra-dsm.md#correlation-between-rounds
  ours: the allowance of 0.05
  when: DeclaredCorrelation > 0
  otherwise: No positive correlation is claimed.
  require: DeclaredCorrelation <= OurCorrelation + 0.05
  met: The declared correlation is {DeclaredCorrelation}, and ours is {OurCorrelation:0.###}.
  unmet: The declared correlation is {DeclaredCorrelation}, and ours is only {OurCorrelation:0.###}. A higher one shrinks the deduction.
  evidence: how the correlation follows from Equation 13 or 14
  remedy: Declare a lower correlation.
  examples:
    - { DeclaredCorrelation: 0.35, OurCorrelation: 0.3, expect: pass }
    - { DeclaredCorrelation: 0.36, OurCorrelation: 0.3, expect: missing }
    - { DeclaredCorrelation: 0, OurCorrelation: -0.3, expect: not-applicable }

- id: verra.bgcm
  title: The uncertainty is carried through the process model
  clause: Appendix 5
  kind: judge
  for: Project
  when: UseCase == 1
  otherwise: In use case 2 there is no process model.
  evidence: how the maps' uncertainty is carried through the process model
  examples:
    - { UseCase: 1, evidence: true, expect: review }
    - { UseCase: 2, expect: not-applicable }
