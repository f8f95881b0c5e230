// rule: classes.sealed
// No class may inherit from String.
class Mine is String {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'String'.
