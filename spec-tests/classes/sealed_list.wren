// rule: classes.sealed
// No class may inherit from List.
class Mine is List {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'List'.
