// rule: object.core-classes
// These core classes inherit from Sequence.
System.print(List.supertype) // expect: Sequence
System.print(Map.supertype) // expect: Sequence
System.print(Range.supertype) // expect: Sequence
System.print(String.supertype) // expect: Sequence
System.print(MapKeySequence.supertype) // expect: Sequence
System.print(MapSequence.supertype) // expect: Sequence
System.print(MapValueSequence.supertype) // expect: Sequence
System.print(SkipSequence.supertype) // expect: Sequence
System.print(StringByteSequence.supertype) // expect: Sequence
System.print(StringCodePointSequence.supertype) // expect: Sequence
System.print(TakeSequence.supertype) // expect: Sequence
System.print(WhereSequence.supertype) // expect: Sequence
