// rule: syntax.precedence
// The is operator binds looser than < and unary !, and tighter than ==.
System.print(1 < 2 is Bool) // expect: true
System.print(true == 5 is Num) // expect: true
System.print(!"text" is String) // expect: false
