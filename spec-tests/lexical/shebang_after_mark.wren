#!/usr/bin/env wren
// rule: lexical.shebang
// A shebang may follow a byte-order mark.
System.print("ran") // expect: ran
