// rule: map.key-sameness
// A NaN key is found again by a NaN with the same bits, and not by its negation.
var m = {Num.nan: "found"}
System.print([m[Num.nan], m[-Num.nan]]) // expect: [found, null]
