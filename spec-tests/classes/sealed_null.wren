// rule: classes.sealed
// No class may inherit from Null.
class Mine is Null {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Null'.
