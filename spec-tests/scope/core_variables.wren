// rule: scope.core-variables
// The core classes are in scope without an import.
System.print(Bool) // expect: Bool
System.print(Class) // expect: Class
System.print(Fiber) // expect: Fiber
System.print(Fn) // expect: Fn
System.print(List) // expect: List
System.print(Map) // expect: Map
System.print(Null) // expect: Null
System.print(Num) // expect: Num
System.print(Object) // expect: Object
System.print(Range) // expect: Range
System.print(Sequence) // expect: Sequence
System.print(String) // expect: String
System.print(System) // expect: System
System.print(ClassAttributes) // expect: ClassAttributes
System.print(MapEntry) // expect: MapEntry
System.print(MapKeySequence) // expect: MapKeySequence
System.print(MapSequence) // expect: MapSequence
System.print(MapValueSequence) // expect: MapValueSequence
System.print(SkipSequence) // expect: SkipSequence
System.print(StringByteSequence) // expect: StringByteSequence
System.print(StringCodePointSequence) // expect: StringCodePointSequence
System.print(TakeSequence) // expect: TakeSequence
System.print(WhereSequence) // expect: WhereSequence
