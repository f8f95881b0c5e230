// rule: scope.local
// Each of a dozen locals keeps its own value.
{
  var v1 = 1
  var v2 = 2
  var v3 = 3
  var v4 = 4
  var v5 = 5
  var v6 = 6
  var v7 = 7
  var v8 = 8
  var v9 = 9
  var v10 = 10
  var v11 = 11
  var v12 = 12
  v9 = -v9
  System.print(v1) // expect: 1
  System.print(v2) // expect: 2
  System.print(v3) // expect: 3
  System.print(v4) // expect: 4
  System.print(v5) // expect: 5
  System.print(v6) // expect: 6
  System.print(v7) // expect: 7
  System.print(v8) // expect: 8
  System.print(v9) // expect: -9
  System.print(v10) // expect: 10
  System.print(v11) // expect: 11
  System.print(v12) // expect: 12
}
