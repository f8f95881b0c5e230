// rule: classes.sealed
// No class may inherit from Num.
class Mine is Num {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Num'.
