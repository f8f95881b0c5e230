for (round in 1..100000) {
  var list = []
  list.add(list)
}
System.print("done")
