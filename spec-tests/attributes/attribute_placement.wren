// rule: attributes.placement
// Attributes may precede any class and any kind of method.
#one

#two = 2
foreign class Handle {}
{
  #local
  class Tool {
    #first

    #second(a)
    construct new() {}
    #third
    static size { 3 }
  }
  var after = Tool.size
  System.print(after) // expect: 3
}
