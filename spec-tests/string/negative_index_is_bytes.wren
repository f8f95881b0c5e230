// rule: string.subscript
// A negative subscript counts bytes, so -1 on a multi-byte ending gives one raw byte.
System.print("café"[-1].bytes.toList) // expect: [169]
System.print("café"[-2]) // expect: é
