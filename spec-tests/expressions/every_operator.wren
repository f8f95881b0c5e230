// rule: expressions.operator
// A class can define each operator, and may return anything from it.
class Echo {
  static *(right) { "* %(right)" }
  static /(right) { "/ %(right)" }
  static %(right) { "\% %(right)" }
  static +(right) { "+ %(right)" }
  static -(right) { "- %(right)" }
  static ..(right) { ".. %(right)" }
  static ...(right) { "... %(right)" }
  static <<(right) { "<< %(right)" }
  static >>(right) { ">> %(right)" }
  static &(right) { "& %(right)" }
  static ^(right) { "^ %(right)" }
  static |(right) { "| %(right)" }
  static <(right) { "< %(right)" }
  static <=(right) { "<= %(right)" }
  static >(right) { "> %(right)" }
  static >=(right) { ">= %(right)" }
  static is(right) { "is %(right)" }
  static ==(right) { "== %(right)" }
  static !=(right) { "!= %(right)" }
  static - { "minus" }
  static ! { "not" }
  static ~ { "complement" }
}
System.print(Echo * 1) // expect: * 1
System.print(Echo / 1) // expect: / 1
System.print(Echo % 1) // expect: % 1
System.print(Echo + 1) // expect: + 1
System.print(Echo - 1) // expect: - 1
System.print(Echo .. 1) // expect: .. 1
System.print(Echo ... 1) // expect: ... 1
System.print(Echo << 1) // expect: << 1
System.print(Echo >> 1) // expect: >> 1
System.print(Echo & 1) // expect: & 1
System.print(Echo ^ 1) // expect: ^ 1
System.print(Echo | 1) // expect: | 1
System.print(Echo < 1) // expect: < 1
System.print(Echo <= 1) // expect: <= 1
System.print(Echo > 1) // expect: > 1
System.print(Echo >= 1) // expect: >= 1
System.print(Echo is 1) // expect: is 1
System.print(Echo == 1) // expect: == 1
System.print(Echo != 1) // expect: != 1
System.print(-Echo) // expect: minus
System.print(!Echo) // expect: not
System.print(~Echo) // expect: complement
