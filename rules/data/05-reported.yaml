- id: data.evidence
  title: Every piece of evidence is there
  clause: data integrity
  kind: shall
  for: Project
  each: EvidenceEntries
  # The rule that needs an unwritten section is missing, or fails, by itself.
  where: "!IsUnwritten"
  none: No evidence is named, or none is written yet.
  require: "!Stated(Problem)"
  detail: "{Reference}: {Problem}"
  met: Each of {Total|entry|entries} leads to a file, heading or page with content.
  unmet: "{Count|evidence entry leads|evidence entries lead} to nothing. In the first, {Reference} is named, but {Problem}."
  also:
    - each: EvidenceEntries
      none: No evidence is named.
      require: IsKnownRule
      detail: "{Id} is not a rule (nearest: {NearestRule})"
      unmet: "{Count|evidence entry is|evidence entries are} for no known rule: {Details}."
  remedy: Correct the listed entries, and write the sections that are empty.
  examples:
    - { Problem: ~, IsKnownRule: true, expect: pass }
    - { Problem: the file is empty, expect: fail }
    - { IsKnownRule: false, expect: fail }
    - { IsUnwritten: false, Problem: the file is empty, expect: fail }
    - { IsUnwritten: true, Problem: it holds only the prompt, IsKnownRule: true, expect: pass }

- id: data.evidence-reuse
  title: Evidence is specific to its rule
  clause: data integrity
  kind: should
  for: Project
  each: EvidenceEntries
  none: No evidence is named.
  require: RulesSharingIt <= 5
  highest: RulesSharingIt
  detail: "{Reference} serves {RulesSharingIt} rules"
  met: No heading, page or file serves more than {Worst|rule|rules}.
  unmet: One place stands as the evidence for many rules ({Details}), so it says little about any of them.
  remedy: Point each rule at the heading or page that deals with it.
  examples:
    - { RulesSharingIt: 5, expect: pass }
    - { RulesSharingIt: 6, expect: warning }

- id: data.reported
  title: The reported figures are those that the data give
  clause: data integrity
  kind: shall
  for: ReportedSubject
  each: Figures
  constants: { UsualPercent: 0.1 }
  where: Stated(Recomputed) && Stated(Reported)
  none: None of these figures can be recomputed from what was supplied.
  # A standard's `figures` may widen the tolerance, accept a second figure under one name, or allow claiming less.
  require: >-
    Abs(Reported - Recomputed) <= Max(Rounding, IfAbsent(WithinPercent, UsualPercent) / 100 * Abs(Recomputed))
    || Stated(Alternative)
    && Abs(Reported - Alternative) <= Max(Rounding, IfAbsent(WithinPercent, UsualPercent) / 100 * Abs(Alternative))
    || IfAbsent(CautiousSide, "none") == "lower" && Reported <= Max(0, Recomputed)
    || IfAbsent(CautiousSide, "none") == "higher" && Reported >= Recomputed
  detail: "{Id} is reported as {Reported:0.##########} and recomputed as {Ours}{Slip}"
  met: "{Total|reported figure agrees|reported figures agree} with ours, or {Total == 1 ? \"claims\" : \"claim\"} less."
  unmet: "{Count} of {Total|reported figure|reported figures} cannot be reproduced: {Details}."
  also:
    - each: Figures
      where: "!IsKnown"
      none: Every name is known.
      require: IsKnown
      detail: "'{Id}' is not a metric of this subject ({NearestName})"
      unmet: "{Details}."
    - each: Figures
      where: Stated(Recomputed)
      none: None of these figures can be recomputed from what was supplied.
      require: Stated(Reported)
      detail: "{Id} is null, and recomputed as {Recomputed}"
      unmet: "{Details}."
  remedy: Recompute the figures from the submitted data, and correct the report.
  examples:
    - { Reported: 2.0, Rounding: 0.05, Recomputed: 2.05, expect: pass }
    - { Reported: 2.0, Rounding: 0.05, Recomputed: 2.051, expect: fail }
    - { Reported: 1001, Rounding: 0.005, Recomputed: 1000, expect: pass }
    - { Reported: 1001.01, Rounding: 0.005, Recomputed: 1000, expect: fail }
    - { Reported: 1050, Rounding: 0.5, Recomputed: 1000, WithinPercent: 5, expect: pass }
    - { Reported: 1051, Rounding: 0.5, Recomputed: 1000, WithinPercent: 5, expect: fail }
    - { Reported: 2.0, Rounding: 0.05, Recomputed: 3, Alternative: 2.05, expect: pass }
    - { Reported: 2.0, Rounding: 0.05, Recomputed: 3, Alternative: 2.051, expect: fail }
    - { IsKnown: false, expect: fail }
    - { Reported: 2.0, Rounding: 0.05, Recomputed: ~, expect: not-applicable }
    - { Reported: ~, Recomputed: 2.05, expect: fail }
    - { IsKnown: true, expect: not-applicable }
    - { Reported: ~, Recomputed: ~, expect: not-applicable }
    - { Reported: 30, Rounding: 0.5, Recomputed: 35, CautiousSide: lower, expect: pass }
    - { Reported: 0, Rounding: 0.5, Recomputed: -105, CautiousSide: lower, expect: pass }
    - { Reported: 36, Rounding: 0.5, Recomputed: 35, CautiousSide: lower, expect: fail }
    - { Reported: 36, Rounding: 0.5, Recomputed: 35, CautiousSide: higher, expect: pass }
    - { Reported: 30, Rounding: 0.5, Recomputed: 35, CautiousSide: higher, expect: fail }

- id: data.reported-unchecked
  title: No reported figure escapes the data
  clause: data integrity
  kind: flag
  for: ReportedSubject
  when: HasData
  otherwise: The bundle has no data for these figures; the rules that need them say so.
  each: Figures
  where: IsKnown
  none: No name is known.
  require: IsComputed
  detail: "{Id}"
  met: The data give each of {Total|reported figure|reported figures}.
  unmet: "The data give this subject's other figures, and not these, which so stand unchecked: {Details}."
  evidence: how these figures were worked out
  remedy: Supply what these figures rest on, and look for a value such as a stock of 0 that leaves them undefined.
  examples:
    - { HasData: true, IsKnown: true, IsComputed: true, expect: pass }
    - { HasData: true, IsKnown: true, IsComputed: false, expect: review }
    - { HasData: false, IsComputed: false, expect: not-applicable }
    - { IsKnown: false, IsComputed: false, expect: not-applicable }

- id: data.consistent
  title: Figures without data agree with each other
  clause: data integrity
  kind: shall
  for: ReportedSubject
  each: Relations
  none: These figures are recomputed from the data, or none of them follows from the others.
  require: >-
    (Reported + Rounding >= Lowest || IfAbsent(CautiousSide, "none") == "lower")
    && (Reported - Rounding <= Highest || IfAbsent(CautiousSide, "none") == "higher")
  detail: "{Id} is reported as {Reported:0.##########}, and {From} give {Lowest} to {Highest}{Slip}"
  met: "{Total|figure agrees|figures agree} with the others, within their rounding. That does not show that they are right."
  unmet: "The reported figures contradict each other: {Details}."
  remedy: Correct the figures, or supply the data so that they can be recomputed.
  examples:
    - { Reported: 1.99, Rounding: 0.005, Lowest: 1.969, Highest: 1.985, expect: pass }
    - { Reported: 2.00, Rounding: 0.005, Lowest: 1.969, Highest: 1.985, expect: fail }
    - { Reported: 1.96, Rounding: 0.005, Lowest: 1.969, Highest: 1.985, expect: fail }
    - { Reported: 1, Rounding: 0, Lowest: 2, Highest: 3, CautiousSide: lower, expect: pass }
    - { Reported: 4, Rounding: 0, Lowest: 2, Highest: 3, CautiousSide: higher, expect: pass }
