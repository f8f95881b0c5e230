// rule: errors.line-count
// Line feeds in comments and every kind of string are counted.
/* one
   /* two
   */ */
"three
four"
"""
five
"""
"six\n\n"
-null // expect runtime error: Null does not implement '-'.
