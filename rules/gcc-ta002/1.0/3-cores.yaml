when: "!InSitu"
otherwise: Carbon is measured in place, with no cores.

rules:
  - id: gcc.cores
    title: Each plot has at least three cores
    clause: 19, 20
    kind: shall
    for: Round
    each: Plots
    require: Cores >= 3
    lowest: Cores
    detail: plot {Site} has {Cores|core|cores}
    met: Each of {Total|plot|plots} has {Worst} or more cores.
    unmet: "{Count|plot has|plots have} too few cores."
    remedy: Take three cores for carbon at each plot.
    examples:
      - { Cores: 3, expect: pass }
      - { Cores: 2, expect: fail }
      - { InSitu: true, expect: not-applicable }
      - { InSitu: false, Cores: 0, expect: fail }
      - { InSitu: true, Cores: 0, expect: not-applicable }

  - id: gcc.bulk-density-core
    title: Each plot has a weighed core in the first round
    clause: "19"
    kind: shall
    for: Round
    when: IsFirstRound
    otherwise: Later rounds use the first round's density.
    each: Plots
    require: Given(VolumeCm3)
    met: Each of {Total|plot|plots} has its total mass, coarse mass and volume.
    examples:
      - { VolumeCm3: 589, expect: pass }
      - { VolumeCm3: ~, expect: missing }
      - { IsFirstRound: true, VolumeCm3: ~, expect: missing }
      - { IsFirstRound: false, VolumeCm3: ~, expect: not-applicable }

  - id: gcc.core-volume
    title: The first round's cores have one volume
    clause: "19"
    kind: shall
    for: Round
    ours: the tolerance of 1%
    when: IsFirstRound
    otherwise: Later rounds use the first round's density.
    each: Plots
    where: "!Bedrock"
    none: Rock stopped every core.
    require: Given(VolumeCm3) && (LargestVolume <= 1.01 * SmallestVolume || VolumeCm3 == MiddleVolume)
    highest: Abs(VolumeCm3 - MiddleVolume)
    detail: "{VolumeCm3} cm³"
    met: The volumes run from {SmallestVolume} to {LargestVolume} cm³.
    unmet: The volumes run from {SmallestVolume} to {LargestVolume} cm³, and {Count|differs|differ} from the usual {MiddleVolume}.
    remedy: Take every core with the same device.
    examples:
      - { VolumeCm3: 505, SmallestVolume: 500, MiddleVolume: 500, LargestVolume: 505, expect: pass }
      - { VolumeCm3: 506, SmallestVolume: 500, MiddleVolume: 500, LargestVolume: 506, expect: fail }
      - { IsFirstRound: true, Bedrock: false, VolumeCm3: 500, SmallestVolume: 400, MiddleVolume: 500,
          LargestVolume: 500, expect: pass }
      - { Bedrock: true, VolumeCm3: 400, SmallestVolume: 400, MiddleVolume: 500, LargestVolume: 500,
          expect: not-applicable }
      - { IsFirstRound: false, VolumeCm3: ~, expect: not-applicable }

  - id: gcc.auger-volume
    title: A weighed core has the volume that its auger cuts
    clause: Table 2.4
    kind: unless
    for: Round
    ours: the tolerance of 2%
    when: IsFirstRound
    otherwise: Later rounds use the first round's density.
    each: Plots
    where: Stated(AugerCm3)
    none: No weighed core names its auger.
    require: VolumeCm3 >= 0.98 * AugerCm3
    lowest: VolumeCm3 / AugerCm3
    detail: "{VolumeCm3} cm³, where the auger cuts {AugerCm3:0}"
    met: Each of {Total|weighed core|weighed cores} has at least the volume that its auger cuts.
    unmet: >-
      {Count|core is|cores are} given less volume than the auger cuts, such as {VolumeCm3} for {AugerCm3:0} cm³. That raises the
      density, and so the claim, by up to {100 * (AugerCm3 / VolumeCm3 - 1):0}%.
    evidence: the device that took the weighed cores, and its volume
    remedy: Work the volume out from the auger's diameter and the core's depth.
    examples:
      - { VolumeCm3: 578, AugerCm3: 589, expect: pass }
      - { IsFirstRound: true, VolumeCm3: 577, AugerCm3: 589, expect: fail }
      - { IsFirstRound: false, VolumeCm3: 577, AugerCm3: 589, expect: not-applicable }
      - { VolumeCm3: 577, AugerCm3: ~, expect: not-applicable }

  - id: gcc.auger
    title: One auger diameter is used throughout
    clause: "25"
    kind: shall
    for: Project
    each: Cores
    require: AugerDiameterMm == CommonestAugerMm
    detail: "{AugerDiameterMm} mm"
    met: Each of {Total|sample|samples} was taken with a {CommonestAugerMm} mm auger.
    unmet: "{Count|sample was|samples were} taken with another auger than the usual {CommonestAugerMm} mm."
    remedy: Use augers of one diameter.
    examples:
      - { AugerDiameterMm: 50, CommonestAugerMm: 50, expect: pass }
      - { AugerDiameterMm: 40, CommonestAugerMm: 50, expect: fail }
