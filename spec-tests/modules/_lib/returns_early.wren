// nontest
System.print("started")
if (true) return "dropped"
System.print("never")
