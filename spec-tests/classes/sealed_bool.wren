// rule: classes.sealed
// No class may inherit from Bool.
class Mine is Bool {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Bool'.
