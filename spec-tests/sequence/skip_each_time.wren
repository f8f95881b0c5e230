// rule: sequence.skip
// Every iteration of the view skips again.
var view = (1..4).skip(2)
System.print(view.toList) // expect: [3, 4]
System.print(view.toList) // expect: [3, 4]
