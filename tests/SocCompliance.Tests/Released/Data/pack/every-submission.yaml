- { id: acme.axes, title: No axes are swapped, clause: Acme 6, kind: shall, for: Project, each: Coordinates, require: "!IsSwapped" }

- id: acme.figures
  title: The reported figures are exactly ours
  clause: Acme 7
  kind: shall
  for: ReportedSubject
  each: Figures
  where: Stated(Ours) && !IsSimulated
  require: Reported == Ours
