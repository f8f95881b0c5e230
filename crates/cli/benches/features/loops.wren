// Arithmetic, comparison and bitwise operators in `while` and `for` loops.
class Loops {
  static longestCollatz(limit) {
    var longest = 0
    for (start in 1..limit) {
      var n = start
      var length = 1
      while (n != 1) {
        n = n % 2 == 0 ? n / 2 : 3 * n + 1
        length = length + 1
      }
      if (length > longest) longest = length
    }
    return longest
  }

  static countBits(limit) {
    var bits = 0
    for (i in 0...limit) {
      var rest = i
      while (rest > 0) {
        bits = bits + (rest & 1)
        rest = rest >> 1
      }
    }
    return bits
  }
}

System.print(Loops.longestCollatz(15000))
System.print(Loops.countBits(100000))
