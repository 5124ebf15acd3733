- id: eco.report-sums
  title: The filed report's lines follow from each other
  clause: 8.2 to 8.6
  kind: shall
  for: FiledStatement
  interpretation: &page docs/filed-reports.md#a-report-alone
  each: StatementLines
  none: The report has no line that follows from its others.
  require: Reported - Rounding <= Highest && (Reported + Rounding >= Lowest || CautiousSide == "lower")
  detail: "{Id} is printed as {Reported:0.##########}, and {From} give {Lowest:0.##} to {Highest:0.##}"
  met: "{Total|line follows|lines follow} from the others, or {Total == 1 ? \"claims\" : \"claim\"} less. That does not show that they are right."
  unmet: "The report's own arithmetic is wrong: {Details}."
  remedy: Correct the report.
  examples:
    - { Reported: 596, Rounding: 0.5, Lowest: 596.6, Highest: 596.7, CautiousSide: lower, expect: pass }
    - { Reported: 5960, Rounding: 0.5, Lowest: 596.6, Highest: 596.7, CautiousSide: lower, expect: fail }
    - { Reported: 590, Rounding: 0.5, Lowest: 596.6, Highest: 596.7, CautiousSide: none, expect: fail }
    - { Reported: 597, Rounding: 0.5, Lowest: 596.6, Highest: 596.7, CautiousSide: none, expect: pass }

- id: eco.report-deduction
  title: The gain is carbon, and not a smaller deduction
  clause: 8.2, 8.4
  kind: flag
  for: FiledStatement
  interpretation: *page
  ours: more than 5% of the gain
  require: CountedGain <= 0 || CountedGain - GrossGain <= 0.05 * CountedGain
  met: The gross stock changed by {GrossGain:0.#} t C, and {CountedGain:0.#} t count.
  unmet: >-
    The gross stock changed by {GrossGain:0.#} t C, and {CountedGain:0.#} t count as gain. The MAPE went from {EarlierMape:0.00}% to
    {FiledMape:0.00}%. At least {(CountedGain - GrossGain) * 3.67:0} t CO₂e come from the changed deduction, and not from carbon.
  evidence: why a better model should earn credits
  remedy: Take the uncertainty off the change, and not off each year's stock.
  examples:
    - { GrossGain: 95, CountedGain: 100, expect: pass }
    - { GrossGain: 94, CountedGain: 100, expect: review }
    - { GrossGain: -100, CountedGain: 0, expect: pass }

- id: eco.report-area
  title: The report covers the land of the one before
  clause: "8.2"
  kind: flag
  for: FiledStatement
  interpretation: *page
  ours: the tolerance of 0.1%
  require: Abs(FiledAreaHa - EarlierAreaHa) <= 0.001 * EarlierAreaHa
  met: Both give {FiledAreaHa} ha.
  unmet: The area is {FiledAreaHa} ha, and was {EarlierAreaHa}. The stock of added land is no gain.
  evidence: that the change is worked out on the same land
  examples:
    - { FiledAreaHa: 1001, EarlierAreaHa: 1000, expect: pass }
    - { FiledAreaHa: 1002, EarlierAreaHa: 1000, expect: review }
