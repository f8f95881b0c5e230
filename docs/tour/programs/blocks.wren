var m = 1
{
  var a = 2
  var b = 3
  {
    var a = 4
    m + a + b
  }
}
