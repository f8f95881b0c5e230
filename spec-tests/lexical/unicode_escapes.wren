// rule: lexical.unicode-escape
// A Unicode escape takes exactly four or exactly eight digits.
System.print("\u0041\u00e9\u20AC") // expect: Aé€
System.print("\U0001F426\U00000042") // expect: 🐦B
System.print("\u00411 \U000000411") // expect: A1 A1
