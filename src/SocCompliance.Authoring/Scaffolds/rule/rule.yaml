# What a rule can read: soccheck rules facts --standard NEW-ID
- id: NEW-RULE
  title: Each round has at least 20 samples
  clause: "1.1"
  kind: shall
  for: Round
  constants: { LeastSamples: 20 }
  require: SampleCount >= LeastSamples
  met: The round has {SampleCount|sample|samples}.
  unmet: The round has {SampleCount|sample|samples}, and needs {LeastSamples}.
  remedy: Take more samples.
  examples:
    - { SampleCount: 20, expect: pass }
    - { SampleCount: 19, expect: fail }
    - { SampleCount: ~, expect: missing }
