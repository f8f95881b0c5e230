// rule: sequence.to-list
// toList collects the elements into a new list.
System.print((1..3).toList) // expect: [1, 2, 3]
System.print("aλ".toList) // expect: [a, λ]
System.print("".toList) // expect: []
var list = [null, false]
System.print(list.toList) // expect: [null, false]
System.print(list.toList == list) // expect: false
