// rule: object.core-classes
// Most core classes cannot be constructed with new.
System.print(Fiber.new { Object.new() }.try()) // expect: Object metaclass does not implement 'new()'.
System.print(Fiber.new { Class.new() }.try()) // expect: Class does not implement 'new()'.
System.print(Fiber.new { Bool.new() }.try()) // expect: Bool metaclass does not implement 'new()'.
System.print(Fiber.new { Null.new() }.try()) // expect: Null metaclass does not implement 'new()'.
System.print(Fiber.new { Num.new() }.try()) // expect: Num metaclass does not implement 'new()'.
System.print(Fiber.new { String.new() }.try()) // expect: String metaclass does not implement 'new()'.
System.print(Fiber.new { Range.new(1, 2) }.try()) // expect: Range metaclass does not implement 'new(_,_)'.
System.print(Fiber.new { Sequence.new() }.try()) // expect: Sequence metaclass does not implement 'new()'.
System.print(Fiber.new { System.new() }.try()) // expect: System metaclass does not implement 'new()'.
