- id: data.report-readable
  title: Each filed report can be read
  clause: data integrity
  kind: should
  for: Project
  interpretation: &page docs/filed-reports.md
  each: FiledReports
  none: No report is named.
  require: "!Stated(Problem) && FiguresRead > 0"
  detail: '{File}: {IfAbsent(Problem, "no figure was found under a known label")}'
  met: Figures were read from each of {Total|report|reports}.
  unmet: "The figures of {Count|report|reports} stand unchecked. {Details}."
  remedy: Supply the report as its author's program wrote it, with no password, or type its figures under "reported".
  examples:
    - { Problem: ~, FiguresRead: 1, expect: pass }
    - { Problem: ~, FiguresRead: 0, expect: warning }
    - { Problem: a scan, FiguresRead: 1, expect: warning }

- id: data.report-agrees
  title: The filed reports agree with submission.json and with each other
  clause: data integrity
  kind: shall
  for: Project
  interpretation: *page
  each: RestatedFigures
  none: No figure of a report is stated anywhere else.
  require: Gap <= Rounding
  detail: "{Id} is {Printed}, and {Other:0.##########} in {OtherPlace}"
  met: "{Total|figure agrees|figures agree}, within their rounding."
  unmet: "{Count|figure has|figures have} two values: {Details}."
  remedy: Correct the one that is wrong.
  examples:
    - { Gap: 0.5, Rounding: 0.505, expect: pass }
    - { Gap: 0.51, Rounding: 0.505, expect: fail }

- id: data.report-one-value
  title: A report gives each figure one value
  clause: data integrity
  kind: flag
  for: Project
  interpretation: *page
  each: FiledFigures
  none: No figure was found in a report.
  require: "!IsContradicted"
  detail: "{Id} as {Printed}"
  met: None of {Total|figure|figures} has a second value.
  unmet: "A report seems to give a figure more than one value, so none of them is used: {Details}."
  evidence: which value is meant
  remedy: Correct the report, or type the figure under "reported".
  examples:
    - { IsContradicted: false, expect: pass }
    - { IsContradicted: true, expect: review }
