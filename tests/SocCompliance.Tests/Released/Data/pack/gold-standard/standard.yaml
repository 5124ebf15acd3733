constants: { AcmeLeastSamples: 6 }
