// rule: errors.definition-line
// A bad superclass is reported at the end of its expression.
class Odd is (1 +
  2) { // expect runtime error: Class 'Odd' cannot inherit from a non-class object.
  size { 1 }
}
