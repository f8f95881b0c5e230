System.print(0b101) // expect: 5
System.print(0b0 + 0b11111111) // expect: 255
System.print(0b100.sqrt) // expect: 2
System.print(0x0b1) // expect: 177
