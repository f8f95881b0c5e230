var Rate = 2
class Till {
  construct new() { _total = 0 }
  tax { _total * Rate }
  adder(fee) { Fn.new {|price| _total = price + fee + tax } }
}
