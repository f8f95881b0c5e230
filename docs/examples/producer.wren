// Two fibers take turns.
var producer = Fiber.new {
  for (i in 1..3) {
    System.print("made %(i * 10)")
    Fiber.yield(i * 10)
  }
}

var total = 0
while (true) {
  var item = producer.call()
  if (producer.isDone) break
  total = total + item
  System.print("took %(item)")
}
System.print("total %(total)")
