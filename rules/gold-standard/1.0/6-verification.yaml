when: Goal == "model-based"
otherwise: The goal is {Goal}, so the model needs no verification.

rules:
  - id: gs.verification-source
    title: A verification uses the project's own data
    clause: "6.3.2"
    kind: shall
    for: Round
    when: Purpose == "verification"
    otherwise: The round is not a verification.
    require: DataSource == "A"
    met: The round's data are from source A.
    unmet: The round's data are from source {DataSource}.
    remedy: Verify on samples from the project's own area.
    examples:
      - { DataSource: A, expect: pass }
      - { DataSource: B, expect: fail }
      - { Goal: model-based, Purpose: verification, DataSource: C, expect: fail }
      - { Purpose: validation, DataSource: C, expect: not-applicable }
      - { Goal: model-assisted, Purpose: verification, DataSource: C, expect: not-applicable }

  - id: gs.verification-independent
    title: A verification uses new samples
    clause: "6.3.3"
    kind: shall
    for: Round
    when: Purpose == "verification"
    otherwise: The round is not a verification.
    each: ValidationSamples
    require: "!Stated(EarlierRound)"
    detail: also in round {EarlierRound}
    met: None of {Total|sample|samples} is a core of an earlier round.
    unmet: "{Count|sample has|samples have} the id of one in an earlier round, and its date or its place."
    also:
      - require: "!IsCrossValidation"
        unmet: The round is a cross-validation, so its samples train the models that they test. The model that earned the change is not tested.
    remedy: Verify on new samples alone. A new sample at an old site keeps the site and gets a new id.
    examples:
      - { EarlierRound: ~, expect: pass }
      - { EarlierRound: "2018", expect: fail }
      - { Purpose: verification, EarlierRound: "2018", expect: fail }
      - { Purpose: validation, EarlierRound: "2018", expect: not-applicable }
      - { IsCrossValidation: true, expect: fail }
      - { IsCrossValidation: false, expect: pass }

  - id: gs.verification-interval
    title: The model is verified at least every five years
    clause: "6.3.3"
    kind: shall
    for: Project
    each: VerificationGaps
    require: To <= AddYears(From, 5)
    highest: Days(From, To) / 365.25
    detail: "{From} to {To}"
    met: The longest time without a verification is {Worst:0.00} years, from {Id}.
    unmet: From {Id}, {Worst:0.00} years pass with no verification ({From} to {To}).
    remedy: Add a verification round, or shorten the calculation period.
    examples:
      - { From: 2018-04-01, To: 2023-04-01, expect: pass }
      - { From: 2018-04-01, To: 2023-04-02, expect: fail }

  - id: gs.shortfall-plan
    title: A verification passes, or has a plan for the shortfall
    clause: "6.3.4"
    kind: explain
    for: Round
    restsOn: [gs.bias, gs.rmse, gs.r-squared]
    when: Purpose == "verification"
    otherwise: The round is not a verification.
    require: Stands(Subject)
    met: The verification passes the three tests in every unit.
    unmet: The verification fails {Findings(Subject, "fail")} of its tests of bias, RMSE and R².
    evidence: a plan for the credits that were over- or under-issued, and the notice to the Secretariat and the VVB
    examples:
      - { Subject: "round:2", findings: { "round:2/unit:a": pass, "round:1/unit:a": fail }, expect: pass }
      - { Subject: "round:2", findings: { "round:2/unit:a": pass, "round:2/unit:b": fail }, expect: missing }
      - { Subject: "round:2", findings: { "round:2/unit:a": fail }, evidence: true, expect: review }
      - { Purpose: verification, Subject: "round:2", findings: { "round:2/unit:a": fail }, expect: missing }
      - { Purpose: validation, Subject: "round:2", findings: { "round:2/unit:a": fail }, expect: not-applicable }

  - id: gs.revalidation
    title: A failed verification is followed by a revalidation
    clause: "6.3.4"
    kind: unless
    for: Round
    restsOn: [gs.bias, gs.rmse, gs.r-squared]
    supersedes: [gs.bias, gs.rmse, gs.r-squared]
    interpretation: docs/standards/gold-standard.md#revalidation
    constants: { MostDays: 90 }
    when:
      - { test: Purpose == "verification", otherwise: The round is not a verification. }
      - { test: "!Stands(Subject)", otherwise: The verification does not fail. }
    require: Stated(RevalidationSubject) && Stands(RevalidationSubject)
    met: "{RevalidationSubject} revalidates the model after {Days(TargetDate, RevalidationDate)} days, on all of this round's samples."
    unmet: 'The verification fails, and {Stated(RevalidationSubject) ? "so does the validation that follows it" : "no validation round follows it"}.'
    also:
      - if: Stated(RevalidationSubject)
        require: Days(TargetDate, RevalidationDate) <= MostDays
        unmet: The revalidation comes after {Days(TargetDate, RevalidationDate)} days, and {MostDays} are allowed.
      - if: Stated(RevalidationSubject)
        require: SamplesLeftOut == 0 && AlteredObservations == 0 && NewPredictions > 0
        unmet: >-
          The revalidation must predict this round's samples anew. It leaves out {SamplesLeftOut}, alters the observation of
          {AlteredObservations}, and has a new prediction for {NewPredictions}.
      - if: Stated(RevalidationSubject)
        require: DroppedFromTests == 0
        unmet: The revalidation relabels {DroppedFromTests|sample|samples} as baseline, which takes them out of the tests.
      - if: Stated(RevalidationSubject)
        require: Length(UnitsLeftOut) == 0
        unmet: "The revalidation has no samples in these units: {UnitsLeftOut}."
    evidence: a switch to measured stocks, or that the time for revalidating has not yet run out
    remedy: Recalibrate, and add a validation round that includes the failed round's samples.
    examples:
      - { RevalidationSubject: "round:3", findings: { "round:3/unit:a": pass }, TargetDate: 2023-03-15, RevalidationDate: 2023-06-13, expect: pass }
      - { RevalidationSubject: "round:3", findings: { "round:3/unit:a": pass }, TargetDate: 2023-03-15, RevalidationDate: 2023-06-14, expect: fail }
      - { RevalidationSubject: "round:3", findings: { "round:3/unit:a": fail }, TargetDate: 2023-03-15, RevalidationDate: 2023-06-13, expect: fail }
      - { SamplesLeftOut: 0, AlteredObservations: 0, NewPredictions: 1, expect: pass }
      - { SamplesLeftOut: 1, AlteredObservations: 0, NewPredictions: 1, expect: fail }
      - { SamplesLeftOut: 0, AlteredObservations: 0, NewPredictions: 0, expect: fail }
      - { DroppedFromTests: 1, expect: fail }
      - { UnitsLeftOut: [north], expect: fail }
      - { RevalidationSubject: ~, evidence: true, expect: review }
      - { Subject: "round:2", findings: { "round:2/unit:a": pass }, expect: not-applicable }
      - { Purpose: verification, Subject: "round:2", findings: { "round:2/unit:a": fail }, RevalidationSubject: ~,
          RevalidationDate: ~, SamplesLeftOut: ~, DroppedFromTests: ~, UnitsLeftOut: ~, expect: fail }
      - { Subject: "round:2", findings: { "round:2/unit:a": pass }, RevalidationSubject: ~, expect: not-applicable }
      - { Purpose: validation, RevalidationSubject: ~, expect: not-applicable }
      - { RevalidationSubject: "round:3", findings: { "round:3/unit:a": pass }, SamplesLeftOut: 0,
          AlteredObservations: 1, NewPredictions: 1, expect: fail }
      - { RevalidationSubject: "round:3", findings: { "round:3/unit:a": pass }, DroppedFromTests: 1, expect: fail }
      - { RevalidationSubject: "round:3", findings: { "round:3/unit:a": pass }, UnitsLeftOut: [north], expect: fail }
      - { DroppedFromTests: 0, UnitsLeftOut: [], expect: pass }
