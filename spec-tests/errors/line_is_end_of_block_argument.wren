// rule: errors.call-line
// A failing call with a block argument is reported on the block's closing line.
null.each {|n|
  System.print(n)
} // expect runtime error: Null does not implement 'each(_)'.
