// nontest
// Says when it runs, and leaves a variable behind.
System.print("loaded")
var Kept = ["ke" + "pt"]
