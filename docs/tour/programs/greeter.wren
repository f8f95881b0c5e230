System.print("loading")
var greeting = "Hello"
var greet = Fn.new {|name| System.print("%(greeting), %(name)!") }
