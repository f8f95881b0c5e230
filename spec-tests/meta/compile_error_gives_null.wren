// rule: meta.compile
// Source with a mistake gives null, and the program goes on until it calls that.
import "meta" for Meta
var broken = Meta.compile("1 +")
System.print(broken) // expect: null
broken.call() // expect runtime error: Null does not implement 'call()'.
