// rule: classes.this
// There is no this outside a method.
System.print(this) // expect error
