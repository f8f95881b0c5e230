// rule: map.remove
// Nothing is left of a removed key, even when a key that is the same takes its place.
var map = {(0..3): "old"}
map.remove(0..3)
map[-0..3] = "new"
System.print(map) // expect: {-0..3: new}
