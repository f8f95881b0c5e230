// rule: lexical.keyword
// A keyword cannot be a method name in a call.
System.class // expect error
