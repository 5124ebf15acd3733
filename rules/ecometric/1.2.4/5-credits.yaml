when: RoundCount >= 2
otherwise: There is no round after the baseline yet.

rules:
  - id: eco.leakage
    title: Each crop has what its leakage needs
    clause: "8.5.1"
    kind: shall
    for: Project
    interpretation: docs/standards/ecometric.md#the-credit-statement
    # A yield leaks by as much as it falls below this share of its reference.
    constants: { KeptShare: 0.9 }
    each: Crops
    require: Given(CropHa, Yield, EmissionsPerTonne) && (Stated(RegionalYield) || Given(FiveYearYield))
    met: Each of {Total|crop|crops} has its area, yields and emissions.
    examples:
      - { CropHa: 80, Yield: 7, EmissionsPerTonne: 0.3, RegionalYield: 7.5, expect: pass }
      - { CropHa: 80, Yield: 7, EmissionsPerTonne: 0.3, expect: missing }
      - { CropHa: 80, Yield: 7, EmissionsPerTonne: 0.3, RegionalYield: ~, FiveYearYield: 7.2, expect: pass }

  - id: eco.regional-yield
    title: The weather lowered the region's yield
    clause: "8.5.1"
    kind: judge
    for: Project
    when: RegionalYields > 0
    otherwise: No regional yield is used.
    evidence: the weather that lowered yields across the region
    examples:
      - { RegionalYields: 1, evidence: true, expect: review }
      - { RegionalYields: 0, expect: not-applicable }

  - id: eco.crop-area
    title: The crops cover the parcels
    clause: "8.5.1"
    kind: explain
    for: Project
    ours: the least of 90%
    require: CropsHa >= 0.9 * AreaHa
    met: The crops cover {CropsHa} of {AreaHa} ha.
    unmet: The crops cover only {CropsHa} of {AreaHa} ha. A crop left out could hide a fall in yield.
    evidence: what grows on the rest
    remedy: List every crop.
    examples:
      - { CropsHa: 90, AreaHa: 100, expect: pass }
      - { CropsHa: 89.9, AreaHa: 100, expect: missing }

  - id: eco.emissions
    title: The farm's emissions are stated, at tier 2 or 3
    clause: "8.5.2"
    kind: unless
    for: Project
    require: Given(EmissionsTCO2e) && EmissionsTier >= 2
    met: The emissions are {EmissionsTCO2e} t CO₂e, at tier {EmissionsTier}.
    unmet: The emissions are calculated at tier {EmissionsTier}.
    evidence: that the registry accepts this way of calculating them
    remedy: Calculate the emissions at a higher tier.
    examples:
      - { EmissionsTCO2e: 210, EmissionsTier: 2, expect: pass }
      - { EmissionsTCO2e: 210, EmissionsTier: 1, expect: fail }

  - id: eco.credits
    title: The claimed credits are no more than the data give
    clause: 8.2, 8.6
    kind: shall
    for: Project
    interpretation: docs/standards/ecometric.md#the-credit-statement
    ours: the tolerance of 1%
    require: ReportedCreditable <= CreditableTCO2e + 0.01 * Abs(CreditableTCO2e)
    met: &credits "{ReportedCreditable} t CO₂e are claimed, and we compute {CreditableTCO2e}."
    unmet: *credits
    remedy: Lower the claim to what is left after the uncertainty, leakage and emissions.
    examples:
      - { ReportedCreditable: 1010, CreditableTCO2e: 1000, expect: pass }
      - { ReportedCreditable: 1011, CreditableTCO2e: 1000, expect: fail }
      - { ReportedCreditable: -1000, CreditableTCO2e: -1000, expect: pass }

  - id: eco.buffer
    title: A fifth of the credits go to the buffer
    clause: "8.6"
    kind: shall
    for: Project
    ours: the tolerance of 1 t
    constants: { BufferShare: 0.2 }
    require: >-
      ReportedCreditable < 0
      ? ReportedBuffer == 0 && ReportedTradeable == 0
      : Abs(ReportedBuffer - BufferShare * ReportedCreditable) <= 1 && Abs(ReportedTradeable - (1 - BufferShare) * ReportedCreditable) <= 1
    met: Of {ReportedCreditable} t CO₂e, {ReportedBuffer} go to the buffer and {ReportedTradeable} are tradeable.
    unmet: >-
      Of {ReportedCreditable} t CO₂e, {ReportedBuffer} go to the buffer and {ReportedTradeable} are tradeable, where
      {BufferShare * Max(0, ReportedCreditable)} and {(1 - BufferShare) * Max(0, ReportedCreditable)} are due.
    remedy: Split the credits again.
    examples:
      - { ReportedCreditable: 1000, ReportedBuffer: 199, ReportedTradeable: 801, expect: pass }
      - { ReportedCreditable: 1000, ReportedBuffer: 198, ReportedTradeable: 802, expect: fail }
      - { ReportedCreditable: -50, ReportedBuffer: 0, ReportedTradeable: 0, expect: pass }
      - { ReportedCreditable: -50, ReportedBuffer: -10, ReportedTradeable: -40, expect: fail }
      - { ReportedCreditable: -50, ReportedBuffer: -10, ReportedTradeable: 0, expect: fail }
      - { ReportedCreditable: -50, ReportedBuffer: 0, ReportedTradeable: 40, expect: fail }
      - { ReportedCreditable: 1000, ReportedBuffer: 198, ReportedTradeable: 800, expect: fail }
      - { ReportedCreditable: 1000, ReportedBuffer: 200, ReportedTradeable: 802, expect: fail }
      - { RoundCount: 2, ReportedCreditable: 1000, ReportedBuffer: 0, ReportedTradeable: 1000, expect: fail }
      - { RoundCount: 1, ReportedCreditable: 1000, ReportedBuffer: 0, ReportedTradeable: 1000, expect: not-applicable }
