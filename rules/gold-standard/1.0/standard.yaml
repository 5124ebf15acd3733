name: Gold Standard SOC Model Requirements and Guidelines
version: "1.0"
prefix: gs
default: true
position: 1
notes:
  - The check stops at the total uncertainty (TU). The deduction that follows from it is in the SOC Framework Methodology, and is not checked.

constants:
  # The chance at which our own tests for patterns in the residuals, all together, stop an honest submission.
  FalseAlarmShare: 0.005

calculators:
  statistics: { confidence: 0.9, coverage: 0.9 }
  modelValidation:
    sizeConfidence: SizeConfidence of gs.sample-size
    outlierChance: OutlierChance of gs.outliers
    discountA: SourceA of gs.safety-discount
    discountB: SourceB of gs.safety-discount
    discountC: SourceC of gs.safety-discount
    discountD: SourceD of gs.safety-discount

figures:
  # Under k-fold cross-validation a report may give the means over the folds (Annex B).
  - { names: bias, of: round/unit, alsoAccept: foldMeanBias }
  - { names: rmse, of: round/unit, alsoAccept: foldMeanRmse }
  - { names: rSquared, of: round/unit, alsoAccept: foldMeanRSquared }
  # It may give distances as they are in the coordinate system that it states.
  - { names: minSeparationM, alsoAccept: minSeparationInCrsM }
  - { names: minFoldSeparationM, alsoAccept: minFoldSeparationInCrsM }

claim:
  period: declared.calculationPeriod
  change: [figure.change, reported.change]
  halfWidth: [declared.change.halfWidth, reported.halfWidth]
