// rule: classes.field-placement
// A foreign class has no fields.
foreign class Handle {
  size { _size } // expect error
}
