- id: eco.lab-method
  title: Carbon is measured by Dumas or Walkley-Black
  clause: "6"
  kind: unless
  for: Project
  interpretation: docs/standards/ecometric.md#laboratory-values
  each: AllSamples
  require: OneOf(Method, "dry-combustion", "walkley-black") && !Has(Methods, "loss-on-ignition") && !Has(Methods, "spectroscopy")
  detail: "{Methods}"
  met: Each of {Total|sample|samples} was analysed by one of the two.
  unmet: "{Count|sample was|samples were} analysed otherwise: {Details}."
  evidence: that neither Dumas nor Walkley-Black is available in the region, or that a new method is more accurate
  remedy: Use Dumas combustion.
  examples:
    - { Method: walkley-black, Methods: [walkley-black], expect: pass }
    - { Method: loss-on-ignition, Methods: [loss-on-ignition], expect: fail }
    - { Method: dry-combustion, Methods: [dry-combustion, loss-on-ignition], expect: fail }
    - { Method: other, Methods: [other], expect: fail }
    - { Method: dry-combustion, Methods: [dry-combustion, spectroscopy], expect: fail }

- id: eco.dumas
  title: Carbon is measured by Dumas
  clause: "6"
  kind: should
  for: Project
  each: AllSamples
  require: Method == "dry-combustion" && Length(Methods) == 1
  detail: "{Methods}"
  met: Each of {Total|sample|samples} was analysed by dry combustion.
  unmet: "{Count|sample was|samples were} analysed otherwise: {Details}."
  remedy: Use Dumas combustion.
  examples:
    - { Method: dry-combustion, Methods: [dry-combustion], expect: pass }
    - { Method: walkley-black, Methods: [walkley-black], expect: warning }
    - { Method: dry-combustion, Methods: [dry-combustion, walkley-black], expect: warning }

- id: eco.same-lab
  title: One laboratory and one method are used throughout
  clause: "6.1"
  kind: unless
  for: Project
  each: AllSamples
  require: OneOf(Lab, CommonestLab) && Method == CommonestMethod && Length(Methods) == 1
  detail: "{Lab}, by {Methods}"
  met: Each of {Total|sample|samples} was analysed at {CommonestLab}, by {CommonestMethod}.
  unmet: "{Count|sample was|samples were} not analysed at {CommonestLab} by {CommonestMethod}, as most were."
  evidence: why the laboratory or method changed, and that the results are comparable
  examples:
    - { Lab: Soil Lab, CommonestLab: soil-lab, Method: dry-combustion, Methods: [dry-combustion], CommonestMethod: dry-combustion, expect: pass }
    - { Lab: Other Lab, CommonestLab: soil-lab, Method: dry-combustion, Methods: [dry-combustion], CommonestMethod: dry-combustion, expect: fail }
    - { Lab: A, CommonestLab: A, Method: walkley-black, Methods: [walkley-black], CommonestMethod: dry-combustion,
        expect: fail }
    - { Lab: A, CommonestLab: A, Method: dry-combustion, Methods: [dry-combustion, walkley-black],
        CommonestMethod: dry-combustion, expect: fail }

- id: eco.lab-accredited
  title: The laboratory is accredited
  clause: "6.1"
  kind: shall
  for: Project
  require: LaboratoryAccredited
  met: The laboratory is declared to be accredited.
  unmet: The laboratory is declared not to be accredited.
  remedy: Have an accredited laboratory analyse the samples.
  examples:
    - { LaboratoryAccredited: true, expect: pass }
    - { LaboratoryAccredited: false, expect: fail }
