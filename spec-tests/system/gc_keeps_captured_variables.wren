// rule: system.gc
// What a closure has captured survives a collection.
var make = Fn.new {|first, second| Fn.new { first + second } }
var join = make.call("a" + "b", "c" + "d")
make = null
System.gc()
for (n in 1..100) make = Fn.new { ["x" + "y", n] }.call()
System.print(join.call()) // expect: abcd
