// rule: lexical.byte-order-mark
// A byte-order mark after the start of the file is an error.
﻿System.print(1) // expect error
