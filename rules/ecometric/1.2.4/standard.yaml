name: ecometric Soil Organic Carbon Estimation
version: "1.2.4"
notes:
  - The farm's emissions and yields are taken as declared.
