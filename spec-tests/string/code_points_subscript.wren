// rule: string.code-points
// The index is a byte offset, and one inside a code point gives -1.
System.print("a€z".codePoints[0]) // expect: 97
System.print("a€z".codePoints[1]) // expect: 8364
System.print("a€z".codePoints[2]) // expect: -1
System.print("a€z".codePoints[3]) // expect: -1
System.print("a€z".codePoints[4]) // expect: 122
System.print("a€z".codePoints[-1]) // expect: 122
System.print("a€z".codePoints[-5]) // expect: 97
