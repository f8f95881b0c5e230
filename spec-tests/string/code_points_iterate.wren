// rule: string.code-points
// The code points are counted and iterated as the string is.
System.print("€z".codePoints.count) // expect: 2
System.print("".codePoints.count) // expect: 0
System.print("€z".codePoints.iterate(null)) // expect: 0
System.print("€z".codePoints.iterate(0)) // expect: 3
System.print("€z".codePoints.iterate(3)) // expect: false
System.print("".codePoints.iterate(null)) // expect: false
System.print("€z".codePoints.iteratorValue(0)) // expect: 8364
System.print(StringCodePointSequence.new("λ")[0]) // expect: 955
