// rule: string.count
// A stray continuation byte counts only at the very start, and any other bad byte always counts.
System.print("a\x80\x80".count) // expect: 1
System.print("\x80\x80a".count) // expect: 2
System.print("\xe2\xe2a".count) // expect: 3
