// rule: expressions.signature
// The number of arguments is part of the signature.
1.min(2, 3, 4) // expect runtime error: Num does not implement 'min(_,_,_)'.
