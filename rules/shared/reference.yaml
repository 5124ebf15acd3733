# Lists that several standards cite. A rule takes one over with "like".

- id: reference.climate-zones
  constants:
    IpccClimateZones: [tropical montane, tropical wet, tropical moist, tropical dry, warm temperate moist, warm temperate dry,
      cool temperate moist, cool temperate dry, boreal moist, boreal dry, polar moist, polar dry]
