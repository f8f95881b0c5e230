// Shrinking a list by copying it.
var list = (0...20000).toList
while (list.count > 1) list = list[1..-1]
System.print(list)
