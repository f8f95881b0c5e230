// rule: meta.get-module-variables
// The core's variables have a fixed order.
import "meta" for Meta
var names = Meta.getModuleVariables("meta")
System.print(names[0..7]) // expect: [Object, Class, Object metaclass, Bool, Fiber, Fn, Null, Num]
System.print(names[8..12]) // expect: [Sequence, MapSequence, SkipSequence, TakeSequence, WhereSequence]
System.print(names[13..16]) // expect: [List, String, StringByteSequence, StringCodePointSequence]
System.print(names[17..20]) // expect: [Map, MapKeySequence, MapValueSequence, MapEntry]
System.print(names[21..23]) // expect: [Range, System, ClassAttributes]
