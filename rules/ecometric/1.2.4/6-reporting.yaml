- id: eco.monitoring-report
  title: The monitoring report is there
  clause: "9.2"
  kind: document
  for: Project
  evidence: >-
    a monitoring report with (1) the strata and their samples, (2) how strata and cores were placed, (3) the sampling contractor and
    equipment, (4) the CRS, (5) the sampling dates, (6) the laboratory and its tests, (7) the training method, (8) the error and its
    method, (9) the emissions contractor, (10) each field's results, (11) the gross and net change, (12) the emissions, (13) the leakage
    and (14) the credit statement

- id: eco.public-data
  title: The public documents are there
  clause: "9.3"
  kind: document
  for: Project
  evidence: the project plan, the emissions report, its methodology and the monitoring report

- id: eco.supporting-data
  title: The non-public data are available
  clause: 9.4, 11
  kind: document
  for: Project
  evidence: where a verifier finds the imagery, training data, trained network, yields, land titles and laboratory reports

- id: eco.retention
  title: The data are kept for five years
  clause: "10"
  kind: shall
  for: Project
  require: RetentionYears >= 5
  met: The data are kept for {RetentionYears|year|years}.
  unmet: The data are kept for only {RetentionYears|year|years}.
  remedy: Keep the data longer.
  examples:
    - { RetentionYears: 5, expect: pass }
    - { RetentionYears: 4, expect: fail }
