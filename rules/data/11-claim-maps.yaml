when: ClaimsGain
otherwise: No gain is claimed.

rules:
  - id: data.claim-map
    title: The maps gain no more than the model that was tested
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: &page docs/claims.md#what-is-tested
    ours: &chance a chance below 1 in 500, and more than 5% of the claim
    require: ChanceOverTested >= FalseAlarmShare || MapOverTested <= MaterialShare * Gain
    met: At the samples, the maps change as the tested predictions do.
    unmet: >-
      At the samples, the maps gain {MapOverTested:0.##} t C/ha more than the predictions that were tested. That is
      {MapOverTested * TonnesPerUnit:0} t CO₂e which no test has seen.
    evidence: why the maps lie above the tested predictions
    remedy: Test the model that made the maps.
    examples:
      - { Gain: 4, MapOverTested: 3, ChanceOverTested: 0.002, expect: pass }
      - { ClaimsGain: true, Gain: 4, MapOverTested: 0.21, ChanceOverTested: 0.0019, expect: review }
      - { Gain: 4, MapOverTested: 0.19, ChanceOverTested: 0, expect: pass }
      - { ClaimsGain: false, Gain: 0, MapOverTested: 3, ChanceOverTested: 0, expect: not-applicable }

  - id: data.claim-map-between
    title: The maps gain no more between the samples than at them
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: *chance
    require: ChanceOffSamples >= FalseAlarmShare || MapOffSamples <= MaterialShare * Gain
    met: The pixels around the samples change as those at them do.
    unmet: >-
      The pixels around the samples gain {MapOffSamples:0.##} t C/ha more than those at them, so the maps may be true only where
      they are tested. On all the land that is {MapOffSamples * TonnesPerUnit:0} t CO₂e.
    evidence: that the maps were made without knowing where the samples lie
    remedy: Predict every pixel with the model that was tested.
    examples:
      - { Gain: 4, MapOffSamples: 3, ChanceOffSamples: 0.002, expect: pass }
      - { Gain: 4, MapOffSamples: 0.21, ChanceOffSamples: 0.0019, expect: review }
      - { Gain: 4, MapOffSamples: 0.19, ChanceOffSamples: 0, expect: pass }

  - id: data.claim-unmapped
    title: The land that the maps leave blank is like the rest
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: *chance
    each: UnmappedSites
    none: No revisited site lies on a blank pixel.
    require: ChanceUnmapped >= FalseAlarmShare || UnmappedGain <= MaterialShare * Gain
    detail: lies on a blank pixel
    met: "{Total|revisited site lies|revisited sites lie} on blank pixels, and the gain does not rest on that."
    unmet: >-
      {Count} revisited sites lie where the map is blank, and change by {UnmappedChange:0.#} t C/ha. The mean of the other pixels
      stands for that land too, which adds about {UnmappedGain * TonnesPerUnit:0} t CO₂e.
    evidence: why this land is not mapped
    remedy: Map this land too.
    examples:
      - { Gain: 4, UnmappedGain: 2, ChanceUnmapped: 0.002, expect: pass }
      - { Gain: 4, UnmappedGain: 0.21, ChanceUnmapped: 0.0019, expect: review }
      - { Gain: 4, UnmappedGain: 0.19, ChanceUnmapped: 0, expect: pass }

  - id: data.claim-excluded
    title: No gain is claimed on excluded land
    clause: data integrity
    kind: flag
    for: Claim
    interpretation: *page
    ours: more than 5% of the claim
    require: ExcludedTCO2e <= MaterialShare * Gain * TonnesPerUnit
    met: The exclusions cover {ExcludedHa:0.##} ha of the parcels, and hold {ExcludedTCO2e:0} t CO₂e of the claim.
    unmet: >-
      The exclusions cover {ExcludedHa:0.##} ha of the parcels, and hold {ExcludedTCO2e:0} of the {Gain * TonnesPerUnit:0} t CO₂e
      that the claim rests on. No core can test that land.
    evidence: that the excluded land is taken off the claim
    remedy: Cut the exclusions out of the parcels, and blank them in the maps.
    examples:
      - { Gain: 4, TonnesPerUnit: 100, ExcludedTCO2e: 20, expect: pass }
      - { Gain: 4, TonnesPerUnit: 100, ExcludedTCO2e: 21, expect: review }
