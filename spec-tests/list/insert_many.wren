// rule: list.insert
// Inserting at the front keeps the order as the list grows.
var list = []
for (n in 1..18) list.insert(0, n)
System.print(list) // expect: [18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]
