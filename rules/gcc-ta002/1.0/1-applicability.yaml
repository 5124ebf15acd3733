- id: gcc.wetland
  title: The land is not wetland
  clause: 5(a)
  kind: shall
  for: Project
  require: "!Wetland"
  met: No wetland is declared.
  unmet: Wetland is declared.
  remedy: Take the wetland out of the project.
  examples:
    - { Wetland: false, expect: pass }
    - { Wetland: true, expect: fail }

- id: gcc.mineral-soil
  title: The soil is mineral
  clause: 5(b)
  kind: shall
  for: Project
  require: "!OrganicSoil && PeatDepthCm < 5"
  met: No organic soil is declared, and any peat is {PeatDepthCm} cm thick.
  unmet: "Organic soil: {OrganicSoil}. Peat: {PeatDepthCm} cm."
  remedy: Take the organic soil and the peat out of the project.
  examples:
    - { OrganicSoil: false, PeatDepthCm: 4.9, expect: pass }
    - { OrganicSoil: false, PeatDepthCm: 5, expect: fail }
    - { OrganicSoil: true, PeatDepthCm: 0, expect: fail }

- id: gcc.organic-carbon
  title: No sample has the carbon of an organic soil
  clause: 5(b)
  kind: explain
  for: Project
  each: Cores
  where: Stated(HighestSocPercent)
  require: HighestSocPercent < 12
  highest: HighestSocPercent
  detail: "{HighestSocPercent}% carbon"
  met: The highest carbon content of {Total|sample|samples} is {Worst}%.
  unmet: "{Count|sample has|samples have} as much carbon as an organic soil, up to {Worst}%."
  evidence: why these soils are mineral all the same
  examples:
    - { HighestSocPercent: 11.99, expect: pass }
    - { HighestSocPercent: 12, expect: missing }
    - { HighestSocPercent: ~, expect: not-applicable }

- id: gcc.groundwater
  title: Shallow groundwater is not altered
  clause: 5(c)
  kind: shall
  for: Project
  require: "!AltersGroundwater"
  met: The project is declared not to alter it.
  unmet: The project is declared to alter it.
  remedy: Use a tool that covers drainage and rewetting.
  examples:
    - { AltersGroundwater: false, expect: pass }
    - { AltersGroundwater: true, expect: fail }
