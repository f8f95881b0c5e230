// rule: string.replace
// Matches do not overlap, and a replacement is not searched again.
System.print("aaa".replace("aa", "b")) // expect: ba
System.print("aa".replace("a", "aa")) // expect: aaaa
System.print("aabb".replace("ab", "")) // expect: ab
