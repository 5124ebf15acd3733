when:
  - test: Goal == "model-based"
    otherwise: The goal is {Goal}, so the model needs no validation.
  - test: TestMethod != "holdout"
    otherwise: The round is not a cross-validation.

rules:
  - id: gs.cv-folds
    title: There are at least five folds
    clause: Annex B
    kind: shall
    for: Round
    constants: { LeastFolds: 5 }
    require: Folds >= LeastFolds
    met: There are {Folds} folds.
    unmet: The round has only {Folds|fold|folds}.
    also:
      - if: TestMethod == "k-fold"
        each: ValidationSamples
        require: Given(Fold)
    remedy: Split the samples into more folds, and run the cross-validation again.
    examples:
      - { Folds: 5, expect: pass }
      - { Folds: 4, expect: fail }
      - { Folds: 5, TestMethod: k-fold, Fold: ~, expect: missing }
      - { TestMethod: holdout, expect: not-applicable }
      - { Goal: model-based, Folds: 5, TestMethod: k-fold, Fold: "1", expect: pass }
      - { Folds: 5, TestMethod: leave-one-out, Fold: ~, expect: pass }
      - { Folds: 1, TestMethod: holdout, expect: not-applicable }
      - { Goal: model-assisted, Folds: 1, expect: not-applicable }

  - id: gs.cv-ten-folds
    title: There are ten folds
    clause: Annex B
    kind: should
    for: Round
    require: Folds >= 10
    met: There are {Folds} folds.
    unmet: The round has {Folds|fold|folds}, which is fewer than recommended.
    remedy: Use more folds if the samples allow it.
    examples:
      - { Folds: 10, expect: pass }
      - { Folds: 9, expect: warning }

  - id: gs.cv-fold-size
    title: Each fold has enough points
    clause: Annex B
    kind: shall
    for: Round
    constants: { LeastPoints: 20 }
    when: TestMethod == "k-fold"
    otherwise: In leave-one-out, each fold is one point.
    require: MinFoldSize >= LeastPoints
    met: The smallest fold has {MinFoldSize} points.
    unmet: The smallest fold has {MinFoldSize|point|points}, and {LeastPoints} is the least allowed.
    remedy: Use fewer or more even folds, or leave-one-out.
    examples:
      - { MinFoldSize: 20, expect: pass }
      - { MinFoldSize: 19, expect: fail }
      - { TestMethod: k-fold, MinFoldSize: 1, expect: fail }
      - { TestMethod: leave-one-out, MinFoldSize: 1, expect: not-applicable }

  - id: gs.cv-total
    title: The cross-validation has enough points in all
    clause: Annex B
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#cross-validation
    constants: { LeastPoints: 100 }
    require: Points >= LeastPoints
    met: The folds hold {Points} points.
    unmet: The folds hold {Points|point|points}, and {LeastPoints} is the least allowed.
    remedy: Take more samples.
    examples:
      - { Points: 100, expect: pass }
      - { Points: 99, expect: fail }

  - id: gs.cv-disjoint
    title: No sample is in two folds
    clause: Annex B
    kind: shall
    for: Round
    each: ValidationSamples
    require: FoldsWithItsId == 1
    detail: its id is in {FoldsWithItsId} folds
    met: Each of {Total|sample|samples} is in one fold.
    unmet: "{Count} rows have an id that is in more than one fold."
    remedy: Put each sample in one fold, and run the cross-validation again.
    examples:
      - { FoldsWithItsId: 1, expect: pass }
      - { FoldsWithItsId: 2, expect: fail }

  - id: gs.cv-separation
    title: The folds keep their distance from each other
    clause: Annex B
    kind: shall
    for: Round
    interpretation: docs/standards/gold-standard.md#distances
    constants: { BeyondM: 30 }
    each: ValidationSamples
    require: NearestOtherFoldM > BeyondM
    lowest: NearestOtherFoldM
    detail: "{NearestOtherFoldM} m from {NearestOtherFold}"
    met: The closest points of different folds are {Worst} m apart, which is more than {BeyondM} m.
    unmet: "{Count} points are no more than {BeyondM} m from a point of another fold; the closest are {Worst} m apart."
    also:
      - if: "!HasSamples"
        require: MinFoldSeparationM > BeyondM
        unmet: the least distance between folds is {MinFoldSeparationM} m, which is not more than {BeyondM} m.
    remedy: Keep close points in one fold, and run the cross-validation again.
    examples:
      - { NearestOtherFoldM: 30.001, expect: pass }
      - { NearestOtherFoldM: 30, expect: fail }
      - { MinFoldSeparationM: 30, expect: fail }
      - { HasSamples: true, NearestOtherFoldM: 31, MinFoldSeparationM: ~, expect: pass }
      - { HasSamples: false, MinFoldSeparationM: 30.001, expect: pass }

  - id: gs.cv-distance-table
    title: The report has the table of distances between folds
    clause: Annex B
    kind: document
    for: Round
    when: TestMethod == "k-fold"
    otherwise: Leave-one-out needs only the least distance.
    evidence: a table of the least distance between each two folds
    examples:
      - { TestMethod: k-fold, evidence: true, expect: pass }
      - { TestMethod: leave-one-out, expect: not-applicable }
