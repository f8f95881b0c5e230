// rule: classes.foreign-class
// One inherited field is too many for a foreign class.
class Base {
  size { _size }
}
class Middle is Base {}
foreign class Handle is Middle {} // expect runtime error: Foreign class 'Handle' may not inherit from a class with fields.
