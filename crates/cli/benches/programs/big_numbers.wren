// Whole numbers of any size, as lists of base-10,000 digits: factorials, Fibonacci and e.
class Big {
  construct new(digits) {
    while (digits.count > 1 && digits[-1] == 0) digits.removeAt(-1)
    _digits = digits
  }

  static of(n) { Big.new([n]) }
  digits { _digits }
  isZero { _digits.count == 1 && _digits[0] == 0 }
  [place] { place < _digits.count ? _digits[place] : 0 }

  +(other) {
    var sum = []
    var carry = 0
    for (place in 0.._digits.count.max(other.digits.count)) {
      var total = this[place] + other[place] + carry
      carry = total >= 10000 ? 1 : 0
      sum.add(total - carry * 10000)
    }
    return Big.new(sum)
  }

  *(other) {
    var right = other.digits
    var product = List.filled(_digits.count + right.count, 0)
    for (i in 0..._digits.count) {
      var carry = 0
      for (j in 0...right.count) {
        var total = product[i + j] + _digits[i] * right[j] + carry
        product[i + j] = total % 10000
        carry = (total / 10000).floor
      }
      product[i + right.count] = carry
    }
    return Big.new(product)
  }

  /(divisor) {
    var quotient = List.filled(_digits.count, 0)
    var rest = 0
    for (place in _digits.count - 1..0) {
      rest = rest * 10000 + _digits[place]
      quotient[place] = (rest / divisor).floor
      rest = rest % divisor
    }
    return Big.new(quotient)
  }

  toString {
    var text = _digits[-1].toString
    for (digit in _digits[-1..0].skip(1)) text = text + (10000 + digit).toString[1..-1]
    return text
  }
}

var show = Fn.new {|name, big|
  var text = big.toString
  System.print("%(name): %(text[0...20])... (%(text.count) digits)")
}

var factorial = (1..900).reduce(Big.of(1)) {|product, n| Big.of(n) * product }
show.call("900! squared", factorial * factorial)

var pair = [Big.of(0), Big.of(1)]
for (i in 1..3000) pair = [pair[1], pair[0] + pair[1]]
show.call("fib(3000)", pair[0])

var term = Big.new([0] * 400 + [1])
var e = term
var n = 1
while (!term.isZero) {
  term = term / n
  e = e + term
  n = n + 1
}
show.call("e", e)
