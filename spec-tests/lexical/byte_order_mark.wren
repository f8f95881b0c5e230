System.print("marked")
// rule: lexical.byte-order-mark
// A UTF-8 byte-order mark before the first token is skipped.
// expect: marked
