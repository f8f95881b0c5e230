// nontest
var Count = "wrapper's own"
import "./counter"
