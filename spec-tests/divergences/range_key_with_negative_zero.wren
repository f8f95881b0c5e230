// rule: divergences.range-key
// Equal ranges are the same map key.
// C VM: ranges compare with == but hash by bits, so the lookup misses; it prints true and then null.
var m = {(0..3): "found"}
System.print((0..3) == (-0..3)) // expect: true
System.print(m[-0..3]) // expect: found
