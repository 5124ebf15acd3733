when: Goal == "model-based"
otherwise: The goal is {Goal}, so the model needs no validation.

rules:
  - id: gs.plots
    title: The report has the regression and residual plots
    clause: "6.1.5"
    kind: document
    for: Project
    evidence: a regression plot and a residual plot for each unit

  - id: gs.change
    title: The change of stock is stated
    clause: "6.2.3"
    kind: shall
    for: Project
    when: VerificationRounds > 0
    otherwise: There is no verification round yet.
    require: Given(Change, HalfWidth)
    met: The change is {Change} ± {HalfWidth} t C/ha.
    examples:
      - { VerificationRounds: 1, Change: 2.4, HalfWidth: 0.9, expect: pass }
      - { VerificationRounds: 1, Change: ~, expect: missing }
      - { VerificationRounds: 0, Change: ~, expect: not-applicable }

  - id: gs.change-maps
    title: The stated change agrees with the maps
    clause: "6.2.3"
    kind: explain
    for: Project
    when: HasChange && MappedRounds >= 2
    otherwise: It needs a claimed change and two mapped rounds.
    require: Abs(Change - MapChange) <= HalfWidth
    met: The stated change is {Change} ± {HalfWidth} t C/ha, and the first and last maps differ by {MapChange}.
    unmet: The stated change is {Change} ± {HalfWidth} t C/ha, but the first and last maps differ by {MapChange}.
    evidence: how the stated change follows from the maps
    remedy: Derive the change from the submitted maps.
    examples:
      - { Change: 3, HalfWidth: 1, MapChange: 2, expect: pass }
      - { Change: 3, HalfWidth: 1, MapChange: 1.99, expect: missing }
      - { HasChange: true, MappedRounds: 2, Change: 3, HalfWidth: 1, MapChange: 0, expect: missing }
      - { HasChange: true, MappedRounds: 1, Change: 3, HalfWidth: 1, MapChange: 0, expect: not-applicable }
      - { HasChange: false, MappedRounds: 2, Change: ~, MapChange: 0, expect: not-applicable }

  - id: gs.predictions
    title: Predictions and intervals are given for every prediction unit
    clause: "6.2.2"
    kind: document
    for: Project
    when: HasChange
    otherwise: No change of stock is claimed.
    evidence: a predicted stock and a 90% interval for every prediction unit
    examples:
      - { Goal: model-based, HasChange: true, evidence: true, expect: pass }
      - { Goal: model-assisted, HasChange: true, expect: not-applicable }
      - { HasChange: false, expect: not-applicable }

  - id: gs.uncertainty-method
    title: The method for the uncertainty is sound
    clause: 5.4.2, 6.2.1, 6.2.2
    kind: judge
    for: Project
    when: HasChange
    otherwise: No change of stock is claimed.
    evidence: why the method suits the model, how it deals with autocorrelation, and that the data are precise enough
    examples:
      - { HasChange: true, evidence: true, expect: review }
      - { HasChange: false, expect: not-applicable }

  - id: gs.confidence
    title: The change has a 90% interval
    clause: "6.2.2"
    kind: shall
    for: Project
    when: HasChange
    otherwise: No change of stock is claimed.
    require: Confidence == 0.9
    met: The interval's level is {100 * Confidence}%.
    unmet: The interval's level is {100 * Confidence}%.
    remedy: Give the half-width of the two-sided 90% interval.
    examples:
      - { Confidence: 0.9, expect: pass }
      - { Confidence: 0.95, expect: fail }
      - { Confidence: 0.8, expect: fail }
      - { HasChange: true, Confidence: ~, expect: missing }
      - { HasChange: false, Confidence: ~, expect: not-applicable }

  - id: gs.safety-discount
    title: The safety discount is at least Table 4's
    clause: Table 4
    kind: unless
    for: Project
    interpretation: docs/standards/gold-standard.md#total-uncertainty
    # Table 4, in percent. TableDiscountPercent is looked up here.
    constants: { SourceA: 0, SourceB: 10, SourceC: 30, SourceD: 50 }
    when: Stated(DeclaredDiscountPercent)
    otherwise: No discount is declared, so Table 4's applies.
    require: DeclaredDiscountPercent >= TableDiscountPercent
    met: The declared discount is {DeclaredDiscountPercent}%, and Table 4 asks for {TableDiscountPercent}%.
    unmet: The declared discount is {DeclaredDiscountPercent}%, and Table 4 asks for {TableDiscountPercent}%.
    evidence: the agreement of the Secretariat and the VVB to a lower discount
    remedy: Apply Table 4's discount.
    examples:
      - { DeclaredDiscountPercent: 30, TableDiscountPercent: 30, expect: pass }
      - { DeclaredDiscountPercent: 29, TableDiscountPercent: 30, expect: fail }
      - { DeclaredDiscountPercent: 29, TableDiscountPercent: 30, evidence: true, expect: review }
      - { DeclaredDiscountPercent: ~, TableDiscountPercent: 30, expect: not-applicable }

  - id: gs.total-uncertainty
    title: UNC and TU are reported
    clause: "6.2.4"
    kind: shall
    for: Project
    interpretation: docs/standards/gold-standard.md#total-uncertainty
    when: HasChange
    otherwise: No change of stock is claimed.
    require: Supplies(ReportedForStandard, "uncertaintyPercent", "totalUncertaintyPercent") && Given(TotalUncertaintyPercent)
    met: Both are reported. We compute UNC = {UncertaintyPercent}% and TU = {TotalUncertaintyPercent}%.
    examples:
      - { ReportedForStandard: [uncertaintyPercent, totalUncertaintyPercent], TotalUncertaintyPercent: 35, expect: pass }
      - { ReportedForStandard: [uncertaintyPercent], TotalUncertaintyPercent: 35, expect: missing }
      - { HasChange: true, ReportedForStandard: [], expect: missing }
      - { HasChange: false, ReportedForStandard: [], expect: not-applicable }

  - id: gs.residual-model
    title: The samples suit Annex A's residual model
    clause: Annex A
    kind: unless
    for: Project
    interpretation: docs/standards/gold-standard.md#annex-a
    constants: { RoundingTCPerHa: 0.05 }
    when: ChangeMethod == "linear-residual"
    otherwise: The change does not come from Annex A's residual model.
    require: Design == "simple-random" || (Design == "stratified-random" && ProportionalAllocation)
    met: The design is {Design}, and the model gives a change of {Change} ± {HalfWidth} t C/ha.
    unmet: The samples are neither simple random nor stratified in proportion to area.
    also:
      - require: ValidationRounds >= 2
        unmet: A trend needs two validation rounds, and there are only {ValidationRounds}.
      - each: AllValidationSamples
        require: "!InValidationRound || OtherValidationsAtSite == 0"
        unmet: "{Count} samples are at sites that another validation round visits too, so the residuals are not independent."
      - if: ValidationRounds >= 2
        require: Given(ResidualChange)
      # Annex A's result replaces these two, so a different claim must not go unremarked.
      - if: Stated(ResidualChange) && Stated(DeclaredChange)
        require: Abs(DeclaredChange - Change) <= RoundingTCPerHa
        unmet: The stated change is {DeclaredChange} t C/ha, and Annex A gives {Change} (our allowance for rounding is {RoundingTCPerHa}).
      - if: Stated(ResidualChange) && Stated(DeclaredHalfWidth)
        require: Abs(DeclaredHalfWidth - HalfWidth) <= RoundingTCPerHa
        unmet: The stated half-width is {DeclaredHalfWidth} t C/ha, and Annex A gives {HalfWidth} (our allowance for rounding is {RoundingTCPerHa}).
    evidence: why the model still holds, such as a stock that was in equilibrium before the project (footnote 11)
    remedy: Estimate the change by a method that suits the design.
    examples:
      - { Design: simple-random, ValidationRounds: 2, InValidationRound: true, OtherValidationsAtSite: 0, expect: pass }
      - { Design: stratified-random, ProportionalAllocation: true, expect: pass }
      - { Design: stratified-random, ProportionalAllocation: false, expect: fail }
      - { ValidationRounds: 1, evidence: true, expect: review }
      - { InValidationRound: true, OtherValidationsAtSite: 1, expect: fail }
      - { InValidationRound: false, OtherValidationsAtSite: 1, expect: pass }
      - { ValidationRounds: 2, ResidualChange: ~, expect: missing }
      - { ResidualChange: 2, Change: 2, DeclaredChange: 2.04, expect: pass }
      - { ResidualChange: 2, Change: 2, DeclaredChange: 2.06, expect: fail }
      - { ResidualChange: 2, HalfWidth: 1, DeclaredHalfWidth: 0.94, expect: fail }
      - { ChangeMethod: linear-residual, Design: systematic, ProportionalAllocation: true, expect: fail }
      - { ChangeMethod: own, Design: systematic, expect: not-applicable }
      - { ValidationRounds: 1, ResidualChange: ~, expect: fail }
      - { ResidualChange: 2, HalfWidth: 1, DeclaredHalfWidth: 0.96, expect: pass }
      - { ResidualChange: 2, Change: 2, DeclaredChange: ~, HalfWidth: 1, DeclaredHalfWidth: ~, expect: pass }
      - { ResidualChange: ~, Change: 2, DeclaredChange: 3, HalfWidth: 1, DeclaredHalfWidth: 2, expect: missing }
