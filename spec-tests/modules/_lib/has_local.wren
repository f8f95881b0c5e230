// nontest
{
  var hidden = "hidden"
  System.print(hidden)
}
