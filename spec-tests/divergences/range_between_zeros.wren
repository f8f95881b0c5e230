// rule: divergences.range-between-zeros
// Between 0 and -0, both min and max give the second end.
// C VM: C lets fmin and fmax return either zero; with glibc on x86-64 it prints [0, 0] and [-0, -0].
System.print([(0..-0).min, (0..-0).max]) // expect: [-0, -0]
System.print([(-0..0).min, (-0..0).max]) // expect: [0, 0]
