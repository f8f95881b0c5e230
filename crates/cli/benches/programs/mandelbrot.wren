// The Mandelbrot set as text, with everything at the top level of the module.
var shades = " .:-=+*#"
var checksum = 0
for (row in 0...120) {
  var line = ""
  for (column in 0...240) {
    var cx = column / 80 - 2.1
    var cy = row / 50 - 1.2
    var x = 0
    var y = 0
    var rounds = 0
    while (rounds < 200 && x * x + y * y <= 4) {
      var next = x * x - y * y + cx
      y = 2 * x * y + cy
      x = next
      rounds = rounds + 1
    }
    checksum = checksum + rounds
    line = line + shades[rounds % 8]
  }
  if (row % 20 == 0) System.print(line[60...140])
}
System.print(checksum)
