// rule: scope.lowercase-forward-reference
// A lowercase module variable used in its own initialiser is an error, reported at the initialiser's last token.
var countdown = Fn.new {|n|
  if (n > 0) countdown.call(n - 1)
} // expect error
