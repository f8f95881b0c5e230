var Depth = Fn.new {|n| n == 0 ? 0 : 1 + Depth.call(n - 1) }
System.print(Depth.call(1000000))
