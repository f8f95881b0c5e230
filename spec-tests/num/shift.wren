// rule: num.shift
// Shifts move 32 bits and fill with zeros.
System.print(5 << 0) // expect: 5
System.print(5 << 3) // expect: 40
System.print(1 << 31) // expect: 2147483648
System.print(3 << 31) // expect: 2147483648
System.print(4294967295 << 4) // expect: 4294967280
System.print(45 >> 0) // expect: 45
System.print(45 >> 3) // expect: 5
System.print(2147483648 >> 31) // expect: 1
System.print(4294967295 >> 1) // expect: 2147483647
System.print(1 >> 1) // expect: 0
System.print(5.9 << 1.9) // expect: 10
