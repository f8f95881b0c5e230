// Matrix products, and an edit distance, on lists of lists.
class Matrix {
  static of(size, cell) { (0...size).map {|i| (0...size).map {|j| cell.call(i, j) }.toList }.toList }

  static product(a, b) {
    var size = a.count
    var result = []
    for (i in 0...size) {
      var row = List.filled(size, 0)
      for (j in 0...size) {
        var sum = 0
        for (k in 0...size) sum = sum + a[i][k] * b[k][j]
        row[j] = sum
      }
      result.add(row)
    }
    return result
  }

  static editDistance(left, right) {
    var above = (0..right.count).toList
    for (i in 1..left.count) {
      var row = [i]
      for (j in 1..right.count) {
        var change = left[i - 1] == right[j - 1] ? 0 : 1
        row.add((above[j] + 1).min(row[j - 1] + 1).min(above[j - 1] + change))
      }
      above = row
    }
    return above[-1]
  }
}

var a = Matrix.of(120) {|i, j| (i * j) % 11 - 5 }
var b = Matrix.of(120) {|i, j| (i + 2 * j) % 7 - 3 }
System.print(Matrix.product(a, b)[57][91])
System.print(Matrix.editDistance(("kitten on a mat " * 40).toList, ("sitting in a hat " * 40).toList))
