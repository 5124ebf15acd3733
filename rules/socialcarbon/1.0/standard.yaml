name: SOCIALCARBON SCD0001 module for validating process models
version: "1.0"
prefix: sc
default: true
position: 4
notes:
  - The check covers the model's validation. The deductions that follow from its prediction error are in the applied methodology, and are not checked.

calculators:
  statistics: { confidence: 0.9, coverage: 0.9 }
  processModel: {}
