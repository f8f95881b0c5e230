// rule: classes.superclass
// A superclass must be a class.
class Odd is "text" {} // expect runtime error: Class 'Odd' cannot inherit from a non-class object.
