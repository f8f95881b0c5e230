// rule: string.index-of
// A partial match never makes the search step over a real one.
System.print("aab".indexOf("ab")) // expect: 1
System.print("aaab".indexOf("aab")) // expect: 1
System.print("xxxabc".indexOf("abc")) // expect: 3
System.print("xxabc".indexOf("abc")) // expect: 2
System.print("xabc".indexOf("abc")) // expect: 1
System.print("xbcabc".indexOf("abc")) // expect: 3
System.print("axcabc".indexOf("abc")) // expect: 3
System.print("abxabc".indexOf("abc")) // expect: 3
System.print("abababc".indexOf("ababc")) // expect: 2
System.print("cbaba".indexOf("aba")) // expect: 2
