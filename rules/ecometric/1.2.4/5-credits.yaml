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

  - id: eco.crop-extent
    title: The crops fit on the parcels
    clause: "8.5.1"
    kind: flag
    for: Project
    ours: the tolerance of 5%, and three harvests a year
    each: Crops
    require: CropHa <= 1.05 * AreaHa && CropsHa <= 3 * AreaHa
    highest: CropHa
    detail: "{Name} is listed on {CropHa} ha"
    met: No crop is listed on more than the parcels' {AreaHa} ha.
    unmet: >-
      The parcels cover {AreaHa} ha, and the crops {CropsHa}: {Details}. Such an area can cover for a crop that failed and was left
      out, with its leakage.
    evidence: the farm's cropping records for the period
    remedy: List each crop with the area that it had within the parcels.
    examples:
      - { CropHa: 105, CropsHa: 300, AreaHa: 100, expect: pass }
      - { CropHa: 105.1, CropsHa: 105.1, AreaHa: 100, expect: review }
      - { CropHa: 100, CropsHa: 301, AreaHa: 100, expect: review }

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

  - id: eco.crop-emissions
    title: The farm's emissions cover those of its crops
    clause: "8.5.2"
    kind: explain
    for: Project
    interpretation: docs/standards/ecometric.md#the-credit-statement
    ours: the tolerance of 5%
    require: EmissionsTCO2e >= 0.95 * CropsTCO2e
    met: "{EmissionsTCO2e} t CO₂e are deducted, and the crops' own figures give {CropsTCO2e:0.#}."
    unmet: >-
      {EmissionsTCO2e} t CO₂e are deducted, and the crops' own areas, yields and emissions per tonne give {CropsTCO2e:0.#}. That
      raises the claim by {CropsTCO2e - EmissionsTCO2e:0.#} t CO₂e.
    evidence: why the farm emitted less than its crops' figures give
    remedy: Deduct the emissions of all that the parcels produced.
    examples:
      - { EmissionsTCO2e: 95, CropsTCO2e: 100, expect: pass }
      - { EmissionsTCO2e: 94, CropsTCO2e: 100, expect: missing }
      - { EmissionsTCO2e: 0, CropsTCO2e: 100, evidence: true, expect: review }

  - id: eco.credits
    title: The claimed credits are no more than the data give
    clause: 8.2, 8.6
    kind: shall
    for: Project
    interpretation: docs/standards/ecometric.md#the-credit-statement
    ours: the tolerance of 1%
    require: ReportedCreditable <= Max(0, 1.01 * CreditableTCO2e)
    met: &credits "{ReportedCreditable} t CO₂e are claimed, and we compute {CreditableTCO2e}."
    unmet: *credits
    remedy: Lower the claim to what is left after the uncertainty, leakage and emissions.
    examples:
      - { ReportedCreditable: 1010, CreditableTCO2e: 1000, expect: pass }
      - { ReportedCreditable: 1011, CreditableTCO2e: 1000, expect: fail }
      - { ReportedCreditable: -1000, CreditableTCO2e: -1000, expect: pass }
      - { ReportedCreditable: 0, CreditableTCO2e: -1000, expect: pass }
      - { ReportedCreditable: 1, CreditableTCO2e: -1000, expect: fail }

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
