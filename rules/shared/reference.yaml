# Lists that several standards cite. A rule takes one over with "like".

- id: reference.climate-zones
  constants:
    IpccClimateZones: [tropical montane, tropical wet, tropical moist, tropical dry, warm temperate moist, warm temperate dry,
      cool temperate moist, cool temperate dry, boreal moist, boreal dry, polar moist, polar dry]

# The clay that each class of the USDA texture triangle allows.
- id: reference.usda-clay
  require: >-
    (OneOf(Texture, "sand") && MostClay <= 10)
    || (OneOf(Texture, "loamy sand") && MostClay <= 15)
    || (OneOf(Texture, "sandy loam") && MostClay <= 20)
    || (OneOf(Texture, "loam") && LeastClay >= 7 && MostClay <= 27)
    || (OneOf(Texture, "silt loam") && MostClay <= 27)
    || (OneOf(Texture, "silt") && MostClay <= 12)
    || (OneOf(Texture, "sandy clay loam") && LeastClay >= 20 && MostClay <= 35)
    || (OneOf(Texture, "clay loam", "silty clay loam") && LeastClay >= 27 && MostClay <= 40)
    || (OneOf(Texture, "sandy clay") && LeastClay >= 35 && MostClay <= 55)
    || (OneOf(Texture, "silty clay") && LeastClay >= 40 && MostClay <= 60)
    || (OneOf(Texture, "clay") && LeastClay >= 40 && MostClay <= 100)
  examples:
    - { Texture: Loam, LeastClay: 7, MostClay: 27, expect: pass }
    - { Texture: Loam, LeastClay: 7, MostClay: 28, expect: review }
    - { Texture: Loam, LeastClay: 6, MostClay: 27, expect: review }
    - { Texture: peat, LeastClay: 0, MostClay: 5, expect: review }
    - { Texture: peat, LeastClay: 20, MostClay: 20, expect: review }
    - { Texture: peat, LeastClay: 40, MostClay: 40, expect: review }
    - { Texture: sand, LeastClay: 0, MostClay: 10, expect: pass }
    - { Texture: sand, LeastClay: 0, MostClay: 11, expect: review }
    - { Texture: loamy sand, LeastClay: 0, MostClay: 15, expect: pass }
    - { Texture: loamy sand, LeastClay: 0, MostClay: 16, expect: review }
    - { Texture: sandy loam, LeastClay: 0, MostClay: 20, expect: pass }
    - { Texture: sandy loam, LeastClay: 0, MostClay: 21, expect: review }
    - { Texture: silt loam, LeastClay: 0, MostClay: 27, expect: pass }
    - { Texture: silt loam, LeastClay: 0, MostClay: 28, expect: review }
    - { Texture: silt, LeastClay: 0, MostClay: 12, expect: pass }
    - { Texture: silt, LeastClay: 0, MostClay: 13, expect: review }
    - { Texture: sandy clay loam, LeastClay: 20, MostClay: 35, expect: pass }
    - { Texture: sandy clay loam, LeastClay: 19, MostClay: 35, expect: review }
    - { Texture: sandy clay loam, LeastClay: 20, MostClay: 36, expect: review }
    - { Texture: clay loam, LeastClay: 27, MostClay: 40, expect: pass }
    - { Texture: silty clay loam, LeastClay: 27, MostClay: 40, expect: pass }
    - { Texture: clay loam, LeastClay: 26, MostClay: 40, expect: review }
    - { Texture: clay loam, LeastClay: 27, MostClay: 41, expect: review }
    - { Texture: sandy clay, LeastClay: 35, MostClay: 55, expect: pass }
    - { Texture: sandy clay, LeastClay: 34, MostClay: 55, expect: review }
    - { Texture: sandy clay, LeastClay: 35, MostClay: 56, expect: review }
    - { Texture: silty clay, LeastClay: 40, MostClay: 60, expect: pass }
    - { Texture: silty clay, LeastClay: 39, MostClay: 60, expect: review }
    - { Texture: silty clay, LeastClay: 40, MostClay: 61, expect: review }
    - { Texture: clay, LeastClay: 40, MostClay: 100, expect: pass }
    - { Texture: clay, LeastClay: 39, MostClay: 100, expect: review }
    - { Texture: clay, LeastClay: 40, MostClay: 101, expect: review }
