// Concatenation, interpolation, searching, splitting and iterating.
var total = 0
for (i in 1..40000) {
  var line = "item %(i), costing %(i / 8), " + (i % 2 == 0 ? "sold" : "in stock")
  if (line.contains("sold")) total = total + line.indexOf("costing")
  total = total + line.split(", ")[1].replace("costing", "").trim().count
  for (character in line) {
    if (character == "s") total = total + 1
  }
}
System.print(total)
