// rule: lexical.source
// Comments may hold text in any encoding.
// naÃ¯ve â˜ƒ éÿ€
/* Ã( æ—¥æœ¬èªž */
System.print("fine") // expect: fine
