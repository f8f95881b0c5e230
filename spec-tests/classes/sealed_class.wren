// rule: classes.sealed
// No class may inherit from Class.
class Mine is Class {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Class'.
