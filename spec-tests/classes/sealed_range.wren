// rule: classes.sealed
// No class may inherit from Range.
class Mine is Range {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Range'.
