// Reads names from standard input, and keeps
// them in a class from another module.
// stdin: Ada
// stdin: Grace
// stdin: Edsger
import "io" for Stdin
import "./lib/queue" for Queue

var guests = Queue.new()
for (i in 1..3) guests.add(Stdin.readLine())
while (!guests.isEmpty) {
  System.print("Welcome, %(guests.take())!")
}
