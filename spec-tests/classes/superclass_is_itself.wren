// rule: classes.superclass
// A class's variable is still null while its superclass is evaluated.
class Loop is Loop {} // expect runtime error: Class 'Loop' cannot inherit from a non-class object.
