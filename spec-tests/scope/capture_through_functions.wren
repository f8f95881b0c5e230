// rule: scope.capture
// A function can capture from several levels out, and from each level between.
var outer = Fn.new {|a, b|
  return Fn.new {|c, d|
    return Fn.new {|e| [d, b, c, a, e, b, d] }
  }
}
System.print(outer.call(1, 2).call(3, 4).call(5)) // expect: [4, 2, 3, 1, 5, 2, 4]
