// rule: functions.call
// A function may take any number of arguments up to sixteen, in order.
System.print(Fn.new {|a| [a] }.call(1))
// expect: [1]
System.print(Fn.new {|a, b| [a, b] }.call(1, 2))
// expect: [1, 2]
System.print(Fn.new {|a, b, c| [a, b, c] }.call(1, 2, 3))
// expect: [1, 2, 3]
System.print(Fn.new {|a, b, c, d| [a, b, c, d] }.call(1, 2, 3, 4))
// expect: [1, 2, 3, 4]
System.print(Fn.new {|a, b, c, d, e| [a, b, c, d, e] }.call(1, 2, 3, 4, 5))
// expect: [1, 2, 3, 4, 5]
System.print(Fn.new {|a, b, c, d, e, f| [a, b, c, d, e, f] }.call(1, 2, 3, 4, 5, 6))
// expect: [1, 2, 3, 4, 5, 6]
System.print(Fn.new {|a, b, c, d, e, f, g| [a, b, c, d, e, f, g] }.call(1, 2, 3, 4, 5, 6, 7))
// expect: [1, 2, 3, 4, 5, 6, 7]
System.print(Fn.new {|a, b, c, d, e, f, g, h| [a, b, c, d, e, f, g, h] }.call(1, 2, 3, 4, 5, 6, 7, 8))
// expect: [1, 2, 3, 4, 5, 6, 7, 8]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i| [a, b, c, d, e, f, g, h, i] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j| [a, b, c, d, e, f, g, h, i, j] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k| [a, b, c, d, e, f, g, h, i, j, k] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l| [a, b, c, d, e, f, g, h, i, j, k, l] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m| [a, b, c, d, e, f, g, h, i, j, k, l, m] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n| [a, b, c, d, e, f, g, h, i, j, k, l, m, n] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o| [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))
// expect: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
