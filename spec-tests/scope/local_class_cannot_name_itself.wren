// rule: scope.method-boundary
// A local class's name is undefined inside its methods.
{
  class Node {
    static self { Node } // expect error
  }
}
