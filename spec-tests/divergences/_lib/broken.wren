// nontest
var = 1
