// rule: map.subscript
// A missing key gives null and is not added.
var ages = {"oak": 300, "elm": false}
System.print(ages["oak"]) // expect: 300
System.print(ages["elm"]) // expect: false
System.print(ages["ash"]) // expect: null
System.print(ages.count) // expect: 2
System.print({}["oak"]) // expect: null
