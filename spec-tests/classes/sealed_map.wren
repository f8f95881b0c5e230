// rule: classes.sealed
// No class may inherit from Map.
class Mine is Map {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Map'.
