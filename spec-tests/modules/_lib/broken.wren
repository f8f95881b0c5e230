// nontest
System.print("never")
var = 1
