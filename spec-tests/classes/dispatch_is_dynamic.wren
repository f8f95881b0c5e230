// rule: classes.dispatch
// An inherited method's calls on this reach the subclass's overrides.
class Report {
  construct new() {}
  title { "plain" }
  print() { System.print(title) }
}
class Fancy is Report {
  construct new() {}
  title { "fancy" }
}
for (report in [Report.new(), Fancy.new(), Report.new()]) report.print()
// expect: plain
// expect: fancy
// expect: plain
