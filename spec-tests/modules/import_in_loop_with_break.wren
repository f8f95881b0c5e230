// rule: modules.for
// A loop may hold both an import of variables and a `break`, however close together they are.
while (true) {
  import "random" for Random
  break
}
for (n in 1..3) {
  import "random" for Random, Object as Top
  if (n == 2) break
  System.print(Random) // expect: Random
}
System.print("after") // expect: after
