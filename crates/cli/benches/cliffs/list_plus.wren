// Growing a list by copying it.
var list = []
for (i in 0...20000) list = list + [i]
System.print(list.count)
