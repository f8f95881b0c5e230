// rule: classes.sealed
// No class may inherit from Fiber.
class Mine is Fiber {} // expect runtime error: Class 'Mine' cannot inherit from built-in class 'Fiber'.
