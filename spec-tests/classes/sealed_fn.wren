// rule: classes.sealed
// No class may inherit from Fn.
class Mine is Fn {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Fn'.
