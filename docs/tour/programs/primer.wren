var total = 0                      // A file is a module, and this is a module variable.
{
  var n = 1                        // A local, which ends with its block.
  while (n < 3) n = n + 1
  for (i in 1..n) total = total + i
}

var double = Fn.new {|n| n * 2 }   // A function. A one-line body is its result.
System.print("It is %(double.call(total)).")

class Point {
  construct new(x) { _x = x }      // A constructor. `_x` is a field.
  x { _x }                         // A getter, whose signature is `x`.
  plus(n) { Point.new(x + n) }     // A method, whose signature is `plus(_)`.
}
System.print(Point.new(1).plus(2).x)
