when: Approach == 2
otherwise: This is checked under Approach 2 only.

rules:
  - id: vm42.depth
    title: Stocks are reported from the surface to at least 30 cm
    clause: "8.2.1.3(7b)"
    kind: shall
    for: Project
    require: ProjectTopCm == 0 && ProjectBottomCm >= 30
    met: &depth The project's depth is {ProjectTopCm}–{ProjectBottomCm} cm.
    unmet: *depth
    remedy: Set project.depthCm to [0, 30] or deeper, and mark the cores that rock stopped.
    examples:
      - { Approach: 2, ProjectTopCm: 0, ProjectBottomCm: 30, expect: pass }
      - { ProjectTopCm: 0, ProjectBottomCm: 29, expect: fail }
      - { ProjectTopCm: 5, ProjectBottomCm: 30, expect: fail }
      - { Approach: 1, ProjectTopCm: 5, ProjectBottomCm: 30, expect: not-applicable }

  - id: vm42.core-depth
    title: Each core goes below 30 cm, or to rock
    clause: "8.2.1.3(7b), 8.2.1.3(8)"
    kind: shall
    for: Project
    when: "!UsesMaps"
    otherwise: The mapping tool gives the stocks.
    each: MassCores
    require: DeepestCm > 30 || IsStopped
    lowest: DeepestCm
    detail: ends at {DeepestCm} cm
    met: Each of {Total|core|cores} does.
    unmet: "{Count} of {Total|core|cores} end at 30 cm or above, with no rock."
    remedy: Core to 50 cm, and give the deeper layers as rows too.
    examples:
      - { UsesMaps: false, DeepestCm: 31, IsStopped: false, expect: pass }
      - { DeepestCm: 30, IsStopped: false, expect: fail }
      - { DeepestCm: 20, IsStopped: true, expect: pass }
      - { UsesMaps: true, DeepestCm: 30, IsStopped: false, expect: not-applicable }

  - id: vm42.increments
    title: Each later core has at least two increments
    clause: "8.2.1.3(7c)"
    kind: shall
    for: Project
    when: "!UsesMaps"
    otherwise: The mapping tool gives the stocks.
    each: MassCores
    where: IsResampled
    none: There is no later round.
    require: Increments >= 2 || IsStopped
    met: Each of {Total|core|cores} has them, or ends on rock.
    unmet: "{Count} of {Total|core|cores} are in one piece."
    remedy: Weigh each core in two or more increments, and give a row for each.
    examples:
      - { UsesMaps: false, IsResampled: true, Increments: 2, IsStopped: false, expect: pass }
      - { Increments: 1, IsStopped: false, expect: fail }
      - { Increments: 1, IsStopped: true, expect: pass }
      - { IsResampled: false, Increments: 1, IsStopped: false, expect: not-applicable }
      - { UsesMaps: true, Increments: 1, IsStopped: false, expect: not-applicable }

  - id: vm42.equal-mass
    title: Each core reaches the reference mass
    clause: "8.2.1.3(7), 8.2.1.6"
    kind: shall
    for: Project
    interpretation: docs/standards/vm0042.md#equal-soil-mass
    when: "!UsesMaps"
    otherwise: The mapping tool gives the stocks.
    each: MassCores
    require: CoredMass * 1.000000001 >= NeededMass
    lowest: CoredMass
    detail: holds {CoredMass:0} t/ha of fine soil
    met: Each of {Total|core|cores} reaches {ReferenceMass:0} t/ha of fine soil, or rock.
    unmet: "{Count} of {Total|core|cores} hold less than the reference mass of {ReferenceMass:0} t/ha. A stock is never extrapolated, so their strata have no change."
    remedy: Supply these cores' deeper layers, or core deeper.
    examples:
      - { UsesMaps: false, CoredMass: 4000, NeededMass: 4000, expect: pass }
      - { CoredMass: 3999, NeededMass: 4000, expect: fail }
      - { CoredMass: ~, NeededMass: 4000, expect: missing }
      - { UsesMaps: true, CoredMass: 1, NeededMass: 4000, expect: not-applicable }

  - id: vm42.reference-mass
    title: The reference mass covers the heaviest core
    clause: "8.2.1.6"
    kind: shall
    for: Project
    when: Stated(ReferenceMassTPerHa)
    otherwise: None is declared, so the heaviest core's is used.
    require: ReferenceMassTPerHa >= HeaviestMass - 0.5
    met: &mass The declared mass is {ReferenceMassTPerHa:0} t/ha, and the heaviest core has {HeaviestMass:0} to the project's depth.
    unmet: *mass
    remedy: Raise referenceMassTPerHa, or leave it out.
    examples:
      - { ReferenceMassTPerHa: 1950, HeaviestMass: 1950.14, expect: pass }
      - { ReferenceMassTPerHa: 1949, HeaviestMass: 1950.14, expect: fail }
      - { ReferenceMassTPerHa: ~, HeaviestMass: 1950.14, expect: not-applicable }

  - id: vm42.reference-mass-depth
    title: The reference mass is that of the project's depth
    clause: "8.2.1.6"
    kind: flag
    for: Project
    ours: a tenth above the heaviest core's
    require: ReferenceMass <= 1.1 * HeaviestMass
    met: The reference mass is {ReferenceMass:0} t/ha.
    unmet: >-
      The reference mass is {ReferenceMass:0} t/ha, and the heaviest core has {HeaviestMass:0} to the project's depth. That credits
      soil below that depth.
    evidence: that this mass was fixed before the results were known
    remedy: Leave referenceMassTPerHa out.
    examples:
      - { ReferenceMass: 4400, HeaviestMass: 4000, expect: pass }
      - { ReferenceMass: 4401, HeaviestMass: 4000, expect: review }

  - id: vm42.mixed-increments
    title: All cores are analysed in layers, or all in one piece
    clause: 8.2.1.3(6), 8.2.1.3(7e)
    kind: flag
    for: Project
    interpretation: docs/standards/vm0042.md#equal-soil-mass
    each: MassCores
    where: Increments > 1
    none: No core has several layers.
    require: IsMixed == (MixedPercent > 50)
    met: Each of {Total|core|cores} is analysed as the others are.
    unmet: >-
      {MixedPercent:0}% of the cores have one carbon content for all their layers, and the rest have not. Mixing moves carbon
      below the reference mass, so the two kinds cannot be compared.
    evidence: that the listed cores were analysed as the others were
    remedy: Give every core in both rounds one carbon content, weighed by its layers' masses, or none.
    examples:
      - { Increments: 2, IsMixed: true, MixedPercent: 100, expect: pass }
      - { IsMixed: true, MixedPercent: 20, expect: review }
      - { Increments: 1, IsMixed: true, MixedPercent: 20, expect: not-applicable }

  - id: vm42.spline
    title: No core's spline falls
    clause: "8.2.1.6"
    kind: flag
    for: Project
    interpretation: docs/standards/vm0042.md#equal-soil-mass
    each: MassCores
    where: Stated(LeastSlopePercent)
    none: No core has a spline.
    require: LeastSlopePercent >= 0
    lowest: LeastSlopePercent
    detail: the spline implies {LeastSlopePercent:0.##}% carbon
    met: The splines of {Total|core|cores} only rise, down to the reference mass.
    unmet: The spline of {Count|core|cores} falls somewhere, as if more soil held less carbon. Their stocks may be too high or too low.
    evidence: these cores' stocks by straight lines between the layers, and what that changes
    remedy: Check the listed cores' layers.
    examples:
      - { LeastSlopePercent: 0, expect: pass }
      - { LeastSlopePercent: -0.01, expect: review }
      - { LeastSlopePercent: ~, expect: not-applicable }

  - id: vm42.shallow-soil
    title: Shallow soils are documented
    clause: "8.2.1.3(8)"
    kind: explain
    for: Project
    each: MassCores
    require: "!IsStopped"
    detail: ends at {DeepestCm} cm
    met: Rock stopped none of {Total|core|cores}.
    unmet: Rock or a hardpan stopped {Count|core|cores}. Each such site is compared on the least soil that a visit found.
    evidence: where the soil is shallow, and what stops it
    examples:
      - { IsStopped: false, expect: pass }
      - { IsStopped: true, expect: missing }

  - id: vm42.shipping
    title: Samples are shipped within five days
    clause: "8.2.1.3(5)"
    kind: shall
    for: Round
    require: ShippedOn >= LastDay && Days(LastDay, ShippedOn) <= 5
    met: &shipped The sampling ended on {LastDay}, and the last samples were shipped on {ShippedOn}.
    unmet: *shipped
    remedy: Ship within five days of the last core.
    examples:
      - { LastDay: 2020-10-10, ShippedOn: 2020-10-15, expect: pass }
      - { LastDay: 2020-10-10, ShippedOn: 2020-10-16, expect: fail }
      - { LastDay: 2020-10-10, ShippedOn: 2020-10-09, expect: fail }

  - id: vm42.storage
    title: Samples are kept dry or cool, and not frozen
    clause: "8.2.1.3(5)"
    kind: shall
    for: Round
    require: OneOf(Storage, "dried", "refrigerated")
    met: &kept The storage was {Storage}.
    unmet: *kept
    remedy: Dry or refrigerate the samples until they are analysed.
    examples:
      - { Storage: dried, expect: pass }
      - { Storage: frozen, expect: fail }

  - id: vm42.refrigeration
    title: Refrigerated samples are analysed within three months
    clause: "8.2.1.3(5)"
    kind: should
    for: Round
    when: IfAbsent(Storage, "none") == "refrigerated"
    otherwise: No refrigeration is declared.
    require: Stated(AnalysedOn) && AnalysedOn <= AddMonths(ShippedOn, 3)
    met: They were shipped on {ShippedOn} and analysed by {AnalysedOn}.
    unmet: They were shipped on {ShippedOn}, and no analysis within three months is declared.
    remedy: State analysedOn, and dry the samples if they must wait.
    examples:
      - { Storage: refrigerated, ShippedOn: 2020-10-15, AnalysedOn: 2021-01-15, expect: pass }
      - { Storage: refrigerated, ShippedOn: 2020-10-15, AnalysedOn: 2021-01-16, expect: warning }
      - { Storage: refrigerated, ShippedOn: 2020-10-15, AnalysedOn: ~, expect: warning }
      - { Storage: dried, ShippedOn: 2020-10-15, AnalysedOn: 2022-01-16, expect: not-applicable }

  - id: vm42.procedures
    title: The field and laboratory procedures are described
    clause: "8.2.1, 8.2.1.3, 8.2.1.5"
    kind: document
    for: Project
    evidence: clearing the surface, bulking, keeping samples on site, drying, sieving to 2 mm, grinding and measuring density, and that none of these changed
    examples:
      - { evidence: true, expect: pass }
      - { expect: missing }

  - id: vm42.laboratory
    title: One laboratory analyses every sample
    clause: "8.2.1.4"
    kind: unless
    for: Project
    each: AllSamples
    none: There are no samples.
    require: OneOf(Lab, CommonestLab)
    detail: "{Lab}"
    met: All {Total|sample|samples} went to {CommonestLab}.
    unmet: "{Count} of {Total|sample|samples} went to another laboratory than {CommonestLab}."
    evidence: why the laboratory changed, and that its procedures did not
    examples:
      - { Lab: a, CommonestLab: a, expect: pass }
      - { Lab: b, CommonestLab: a, expect: fail }

  - id: vm42.accreditation
    title: The laboratory is accredited
    clause: "8.2.1.4"
    kind: should
    for: Project
    require: LaboratoryAccredited
    met: It is declared to be.
    unmet: It is declared not to be.
    remedy: Use a laboratory that is accredited to ISO/IEC 17025.
    examples:
      - { LaboratoryAccredited: true, expect: pass }
      - { LaboratoryAccredited: false, expect: warning }

  - id: vm42.laboratory-quality
    title: The laboratory's quality is shown
    clause: "8.2.1.4, 8.6.2"
    kind: document
    for: Project
    evidence: its repeat analyses, reference soils and ring tests
    examples:
      - { evidence: true, expect: pass }
      - { expect: missing }

  - id: vm42.one-method
    title: One method measures every sample
    clause: "8.2.1.4"
    kind: shall
    for: Project
    each: AllSamples
    none: There are no samples.
    require: Length(Methods) == 1 && Method == CommonestMethod
    detail: "{Methods}"
    met: All {Total|sample|samples} were measured by {CommonestMethod}.
    unmet: "{Count} of {Total|sample|samples} were not measured by {CommonestMethod} alone."
    remedy: Analyse the kept samples again by the one method. Give checks of a spectrometer in a table of their own.
    examples:
      - { Methods: [a], Method: a, CommonestMethod: a, expect: pass }
      - { Methods: [b], Method: b, CommonestMethod: a, expect: fail }
      - { Methods: [a, b], Method: a, CommonestMethod: a, expect: fail }

  - id: vm42.method
    title: Carbon is measured by dry combustion or a sensor
    clause: "8.2.1.4"
    kind: unless
    for: Project
    require: OneOf(CommonestMethod, "dry-combustion", "spectroscopy")
    met: &method The method is {CommonestMethod}.
    unmet: *method
    evidence: that no other method was available, and how its error is in measurementVariance
    examples:
      - { CommonestMethod: dry-combustion, expect: pass }
      - { CommonestMethod: walkley-black, expect: fail }

  - id: vm42.sensor-error
    title: A sensor's error is in the variance
    clause: "8.6.2.1"
    kind: shall
    for: Project
    when: HasSpectroscopy
    otherwise: No sample was measured by spectroscopy.
    require: MeasurementVariance > 0
    met: A variance of {MeasurementVariance} (t CO₂e/ha)² is added for it.
    unmet: No variance is added for it.
    remedy: Work it out by Equation 72 or 73, and state measurementVariance.
    examples:
      - { HasSpectroscopy: true, MeasurementVariance: 2, expect: pass }
      - { HasSpectroscopy: true, MeasurementVariance: 0, expect: fail }
      - { HasSpectroscopy: false, MeasurementVariance: 0, expect: not-applicable }

  - id: vm42.sensor
    title: A sensor is calibrated and tested
    clause: "8.2.1.4, 8.6.2.1"
    kind: judge
    for: Project
    when: HasSpectroscopy
    otherwise: No sample was measured by spectroscopy.
    evidence: the tests of Appendix 4, and how the sensor's variance was worked out
    examples:
      - { HasSpectroscopy: true, evidence: true, expect: review }
      - { HasSpectroscopy: true, expect: missing }
      - { HasSpectroscopy: false, expect: not-applicable }
