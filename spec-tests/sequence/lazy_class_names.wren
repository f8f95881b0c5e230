// rule: sequence.lazy
// Lazy sequences print as instances of their helper classes.
System.print([[1].map {|n| n }, [1].where {|n| n }, [1].skip(0), [1].take(0)]) // expect: [instance of MapSequence, instance of WhereSequence, instance of SkipSequence, instance of TakeSequence]
System.print(["a".bytes, "a".codePoints, {}.values]) // expect: [instance of StringByteSequence, instance of StringCodePointSequence, instance of MapValueSequence]
