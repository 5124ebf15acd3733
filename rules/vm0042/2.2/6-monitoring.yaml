- id: vm42.monitoring-plan
  title: The monitoring plan is complete
  clause: "9.3"
  kind: document
  for: Project
  evidence: the tasks, the boundary, what is measured and how, the sample design, and who does what
  examples:
    - { evidence: true, expect: pass }
    - { expect: missing }

- id: vm42.baseline-review
  title: The baseline is to be reviewed after ten years
  clause: "9.3"
  kind: document
  for: Project
  evidence: the source of regional farming data, and how the baseline's activities will be revised
  examples:
    - { evidence: true, expect: pass }
    - { expect: missing }

- id: vm42.quality-control
  title: Quality is controlled
  clause: "8.2.1, 8.2.1.1, 9.3"
  kind: document
  for: Project
  evidence: how data are checked for errors and gaps, and how results are checked independently
  examples:
    - { evidence: true, expect: pass }
    - { expect: missing }

- id: vm42.archive
  title: The data are archived
  clause: "9.3"
  kind: document
  for: Project
  evidence: how all data are kept, in readable formats, for two years beyond the last crediting period
  examples:
    - { evidence: true, expect: pass }
    - { expect: missing }
