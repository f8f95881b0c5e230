// rule: divergences.hex-line-count
// A hex literal at the end of a line does not affect later line numbers.
// C VM: that newline is counted twice, so the error is reported one line too far down.
var mask = 0xff
mask.nothing // expect runtime error: Num does not implement 'nothing'.
