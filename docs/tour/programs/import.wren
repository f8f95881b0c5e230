var greeting = "Goodbye"
import "./greeter" for greet
greet.call("Wren")
