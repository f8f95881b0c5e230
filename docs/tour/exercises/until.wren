var n = 0
until (n == 3) n = n + 1
System.print(n) // expect: 3

until (true) System.print("never printed")

until (null) {
  n = n + 1
  if (n < 5) continue
  break
}
System.print(n) // expect: 5
