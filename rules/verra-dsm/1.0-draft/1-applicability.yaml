- id: verra.activity
  title: The activity is agricultural land management
  clause: "4"
  kind: shall
  for: Project
  require: OneOf(Activity, "agricultural-land-management")
  met: The activity is agricultural land management.
  unmet: The activity is '{Activity}'.
  remedy: Use a method that covers this activity.
  examples:
    - { Activity: Agricultural land management, expect: pass }
    - { Activity: afforestation, expect: fail }

- id: verra.canopy
  title: Trees cover less than 30% of the mapped area
  clause: "4"
  kind: shall
  for: Project
  require: TreeCanopyPercent < 30
  met: Trees cover {TreeCanopyPercent}%.
  unmet: Trees cover {TreeCanopyPercent}%.
  remedy: Take the wooded land out of the mapped area.
  examples:
    - { TreeCanopyPercent: 29.9, expect: pass }
    - { TreeCanopyPercent: 30, expect: fail }

- id: verra.flooding
  title: There is no permanent flooding
  clause: "4"
  kind: shall
  for: Project
  require: "!PermanentFlooding"
  met: No permanent flooding is declared.
  unmet: Permanent flooding is declared.
  remedy: Take the flooded land out of the project.
  examples:
    - { PermanentFlooding: false, expect: pass }
    - { PermanentFlooding: true, expect: fail }

- id: verra.auditable
  title: Code and data are versioned and archived
  clause: 4, 5, Appendix 4
  kind: document
  for: Project
  evidence: where the code, the data and their dependencies are archived, and in which versions
