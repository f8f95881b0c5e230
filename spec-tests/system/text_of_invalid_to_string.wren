// rule: system.text
// Each writing method puts a placeholder where toString gives no string.
class Odd {
  static toString { 7 }
}
System.print(Odd) // expect: [invalid toString]
System.printAll([1, Odd, 2]) // expect: 1[invalid toString]2
System.write(Odd)
System.writeAll([Odd])
System.print() // expect: [invalid toString][invalid toString]
