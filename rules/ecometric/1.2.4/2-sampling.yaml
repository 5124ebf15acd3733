- id: eco.scheme
  title: The sampling is stratified by area or zone
  clause: "4"
  kind: unless
  for: Project
  require: OneOf(Stratification, "area", "zonal")
  met: The stratification is '{Stratification}'.
  unmet: The stratification is neither by area nor by zone.
  evidence: why the other scheme is sound
  examples:
    - { Stratification: zonal, expect: pass }
    - { Stratification: other, expect: fail }

- id: eco.scheme-changes
  title: The round has the strata of the one before
  clause: "4"
  kind: explain
  for: Round
  when: "!IsFirstRound"
  otherwise: This is the first round.
  require: ChangedStrata == 0
  met: Both rounds have the same {Length(Strata)|stratum|strata}.
  unmet: "{ChangedStrata|stratum is|strata are} in only one of the two rounds."
  evidence: why the strata changed
  examples:
    - { ChangedStrata: 0, expect: pass }
    - { ChangedStrata: 1, expect: missing }
    - { IsFirstRound: false, ChangedStrata: 1, evidence: true, expect: review }
    - { IsFirstRound: true, ChangedStrata: 1, expect: not-applicable }

- id: eco.cores
  title: A composite has 9 to 12 cores
  clause: "4.2"
  kind: should
  for: Round
  when: Composite != "single"
  otherwise: The samples are single cores.
  each: Samples
  require: Cores >= 9 && Cores <= 12
  detail: "{Cores|core|cores}"
  met: Each of {Total|sample|samples} has that many.
  unmet: "{Count|sample has|samples have} fewer or more: {Details}."
  remedy: Take 9 to 12 cores for each composite.
  examples:
    - { Cores: 9, expect: pass }
    - { Cores: 12, expect: pass }
    - { Cores: 8, expect: warning }
    - { Cores: 13, expect: warning }
    - { Composite: clustered, Cores: 1, expect: warning }
    - { Composite: single, Cores: 1, expect: not-applicable }

- id: eco.cluster-radius
  title: A cluster's radius is under 20 m
  clause: "4.2.2"
  kind: should
  for: Round
  when: Composite == "clustered"
  otherwise: The cores are not clustered.
  each: Samples
  require: CompositeRadiusM < 20
  highest: CompositeRadiusM
  detail: "{CompositeRadiusM} m"
  met: The widest of {Total|cluster|clusters} has a radius of {Worst} m.
  unmet: "{Count|cluster is|clusters are} too wide, with a radius of up to {Worst} m."
  remedy: Take a cluster's cores closer together.
  examples:
    - { CompositeRadiusM: 19.9, expect: pass }
    - { CompositeRadiusM: 20, expect: warning }
    - { Composite: clustered, CompositeRadiusM: 50, expect: warning }
    - { Composite: single, CompositeRadiusM: 50, expect: not-applicable }

- id: eco.depth
  title: All samples share one depth
  clause: "4.3"
  kind: shall
  for: Project
  each: AllSamples
  require: TopCm == UsualTopCm && (BottomCm == UsualBottomCm || (Bedrock && BottomCm < UsualBottomCm)) && LayersAdjoin
  detail: '{TopCm}–{BottomCm} cm{LayersAdjoin ? "" : ", in layers that do not adjoin"}'
  met: Each of {Total|sample|samples} spans {UsualTopCm}–{UsualBottomCm} cm, or was stopped by rock.
  unmet: "{Count|sample has|samples have} another depth than the usual {UsualTopCm}–{UsualBottomCm} cm."
  remedy: Sample to one depth, and record bedrock where it stops a core.
  examples:
    - { TopCm: 0, BottomCm: 30, UsualTopCm: 0, UsualBottomCm: 30, Bedrock: false, LayersAdjoin: true, expect: pass }
    - { TopCm: 0, BottomCm: 25, UsualTopCm: 0, UsualBottomCm: 30, Bedrock: true, LayersAdjoin: true, expect: pass }
    - { TopCm: 0, BottomCm: 25, UsualTopCm: 0, UsualBottomCm: 30, Bedrock: false, LayersAdjoin: true, expect: fail }
    - { TopCm: 5, BottomCm: 30, UsualTopCm: 0, UsualBottomCm: 30, Bedrock: false, LayersAdjoin: true, expect: fail }
    - { TopCm: 0, BottomCm: 35, UsualTopCm: 0, UsualBottomCm: 30, Bedrock: true, LayersAdjoin: true, expect: fail }
    - { TopCm: 0, BottomCm: 30, UsualTopCm: 0, UsualBottomCm: 30, Bedrock: false, LayersAdjoin: false, expect: fail }

- id: eco.same-depth
  title: Revisited sites are not cored deeper than before
  clause: "4.3"
  kind: unless
  for: Round
  ours: the allowance of 0.3 cm on average
  when: Stated(DeeperCm)
  otherwise: The round revisits no site.
  require: DeeperCm <= 0.3
  met: The revisited sites are cored no deeper than before.
  unmet: The revisited sites are cored {DeeperCm:0.#} cm deeper than before, on average. The extra soil shows as a gain.
  evidence: that the stocks of both rounds are for one depth
  remedy: Core each site to its first depth.
  examples:
    - { DeeperCm: 0.3, expect: pass }
    - { DeeperCm: 0.31, expect: fail }
    - { DeeperCm: ~, expect: not-applicable }

- id: eco.gnss
  title: Positions are accurate to 10 m
  clause: "4.3"
  kind: shall
  for: Round
  each: Samples
  require: GnssAccuracyM <= 10
  highest: GnssAccuracyM
  detail: "{GnssAccuracyM} m"
  met: The least accurate of {Total|position|positions} is within {Worst} m.
  unmet: "{Count|position is|positions are} less accurate, up to {Worst} m."
  remedy: Use a better receiver.
  examples:
    - { GnssAccuracyM: 10, expect: pass }
    - { GnssAccuracyM: 10.1, expect: fail }

- id: eco.core-records
  title: Each sample has a date and a location
  clause: 4.2, 4.3
  kind: shall
  for: Round
  each: Samples
  require: '(Role == "validation" ? Given(Date) : Given(DateOrMonth)) && Given(Longitude)'
  met: Each of {Total|sample|samples} has both.
  examples:
    - { Role: validation, Date: 2020-10-01, Longitude: 5, expect: pass }
    - { Role: validation, Date: ~, Longitude: 5, expect: missing }
    - { Role: calibration, Date: ~, DateOrMonth: 2020-10-15, Longitude: 5, expect: pass }

- id: eco.clearance
  title: No sample lies in an exclusion
  clause: "4.3"
  kind: shall
  for: Round
  when: HasExclusions
  otherwise: There are no exclusions.
  each: Samples
  require: ExclusionsHere == 0
  detail: at {Longitude:0.######}, {Latitude:0.######}
  met: None of {Total|sample|samples} lies in one.
  unmet: "{Count|sample lies|samples lie} in an exclusion."
  remedy: Replace the listed samples.
  examples:
    - { ExclusionsHere: 0, expect: pass }
    - { ExclusionsHere: 1, expect: fail }
    - { HasExclusions: true, ExclusionsHere: 2, expect: fail }
    - { HasExclusions: false, ExclusionsHere: 0, expect: not-applicable }

- id: eco.amendment
  title: Sampling waits six months after an amendment, or deducts it
  clause: "4.3"
  kind: shall
  for: Round
  interpretation: docs/standards/ecometric.md#the-credit-statement
  when: Stated(LastAmendment)
  otherwise: No organic amendment is dated.
  require: AddMonths(LastAmendment, 6) <= FirstDay || AmendmentDeductionTC > 0
  met: &amendment The amendment was on {LastAmendment} and the first sample on {FirstDay}, and {AmendmentDeductionTC} t C are deducted.
  unmet: *amendment
  remedy: Deduct the amendment's carbon with rounds[].amendmentDeductionTC.
  examples:
    - { LastAmendment: 2020-04-01, FirstDay: 2020-10-01, AmendmentDeductionTC: 0, expect: pass }
    - { LastAmendment: 2020-04-02, FirstDay: 2020-10-01, AmendmentDeductionTC: 0, expect: fail }
    - { LastAmendment: 2020-08-01, FirstDay: 2020-10-01, AmendmentDeductionTC: 12, expect: pass }
    - { LastAmendment: ~, FirstDay: 2020-10-01, AmendmentDeductionTC: 0, expect: not-applicable }

- id: eco.amendment-amount
  title: The amendment's deduction is justified
  clause: "4.3"
  kind: judge
  for: Round
  when: AmendmentDeductionTC > 0
  otherwise: Nothing is deducted.
  evidence: how much carbon the amendment added
  examples:
    - { AmendmentDeductionTC: 12, evidence: true, expect: review }
    - { AmendmentDeductionTC: 0, expect: not-applicable }
