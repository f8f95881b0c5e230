// rule: sequence.is-empty
// A sequence is empty only if it has no element at all.
System.print([].isEmpty) // expect: true
System.print([null].isEmpty) // expect: false
System.print({}.isEmpty) // expect: true
System.print({null: null}.isEmpty) // expect: false
System.print((0..0).isEmpty) // expect: false
System.print((0..Num.infinity).isEmpty) // expect: false
System.print([1].take(0).isEmpty) // expect: true
