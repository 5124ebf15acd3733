name: Verra VM0042 improved agricultural land management
version: "2.2"
prefix: vm42
default: true
position: 6
notes:
  - Only Approach 2, measure and remeasure, is recomputed. Approach 1 and its model validation (VMD0053) are not checked.
  - The other gases, woody biomass, leakage and the risk rating are taken as declared.
  - Verra's corrections of June 2026 are not reflected in these rules.

calculators:
  statistics: { confidence: 0.9, coverage: 0.9 }
  equalSoilMass: {}
  remeasurement:
    # Two thirds, which gives the 0.4307 that Equation 74 names for large samples.
    deductionLevel: 0.6666666666666666
    power: 0.9
    alpha: 0.05

# For Table 7, beside the usual texture and climate_zone.
columns:
  parcels:
    slope_class: text
    soil_group: text
    tillage: text
    residue_removal: text
    crop_group: text
    manure: text
    compost: text
    irrigation: text
    former_cover: text
    ecoregion: text
    aspect_deg: number
    converted_year: number
    precipitation_mm: number

figures:
  # To claim less harms nobody.
  - { names: [projectChangeTCO2e, reductionsTCO2e, removalsTCO2e, vcus], cautious: lower }
  - { names: [baselineChangeTCO2e, varianceOfMean, deductionPercent, bufferTCO2e], of: "standard:vm0042", cautious: higher }

claim:
  latestPeriod: true
  netOfControlSites: true
  grossTCO2e: [reported.projectChangeTCO2e, figure.projectChangeTCO2e]
  claimedTCO2e: reported.vcus
  recomputedTCO2e: figure.vcus
