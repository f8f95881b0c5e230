// rule: classes.this
// A function outside a method has no this, whatever its parameters are.
var isMe = Fn.new {|other| other == this } // expect error
