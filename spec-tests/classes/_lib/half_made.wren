// nontest
#!note
class Half {
  static early { 1 }
  foreign missing
  static late { 2 }
}
