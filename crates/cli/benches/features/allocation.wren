// Short-lived instances and lists, long-lived chains, and garbage cycles.
class Link {
  construct new(value, next) {
    _value = value
    _next = next
  }

  value { _value }
  next { _next }
  next=(link) { _next = link }
}

var total = 0
for (round in 1..10) {
  var chain = null
  for (i in 1..60000) chain = Link.new([i, round], chain)
  while (chain) {
    total = total + chain.value[1]
    chain = chain.next
  }
}
for (i in 1..300000) {
  var first = Link.new(i, null)
  first.next = Link.new(i, first)
  total = total + first.next.next.value
}
System.print(total)
