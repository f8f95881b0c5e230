// rule: classes.static-field
// A static field cannot be used at the top level.
System.print(__count) // expect error
