name: The NEW-ID soil protocol
version: "NEW-VERSION"
prefix: NEW-ID

calculators:
  statistics: { confidence: 0.95, coverage: 0.95 }

subjects:
  Stratum:
    rows: validation
    by: [round, stratum]
    measures:
      FullDepthPercent: { share: BottomCm >= ProjectBottomCm }
