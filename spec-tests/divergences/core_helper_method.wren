// rule: divergences.private-methods
// The C VM's helper for list literals does not exist here.
// C VM: it adds the element and prints nothing.
[].addCore_(1) // expect runtime error: List does not implement 'addCore_(_)'.
