// rule: string.contains
// contains looks for a run of bytes anywhere in the string.
System.print("lantern".contains("lan")) // expect: true
System.print("lantern".contains("nte")) // expect: true
System.print("lantern".contains("ern")) // expect: true
System.print("lantern".contains("lantern")) // expect: true
System.print("lantern".contains("lanterns")) // expect: false
System.print("lantern".contains("Lan")) // expect: false
System.print("lantern".contains("ltn")) // expect: false
System.print("lantern".contains("")) // expect: true
System.print("".contains("")) // expect: true
System.print("".contains("a")) // expect: false
