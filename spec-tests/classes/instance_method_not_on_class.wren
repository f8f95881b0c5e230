// rule: classes.static
// A class does not have its instances' methods.
class Lamp {
  light() {}
}
Lamp.light() // expect runtime error: Lamp metaclass does not implement 'light()'.
