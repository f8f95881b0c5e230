// rule: num.pow
// pow follows C: a negative base gives NaN only for a fractional power (the docs say always).
System.print([(-2).pow(3), (-8).pow(1 / 3), 0.pow(0), Num.nan.pow(0)]) // expect: [-8, nan, 1, 1]
