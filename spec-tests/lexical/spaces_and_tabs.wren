// rule: lexical.whitespace
// Spaces and tabs may stand between any two tokens.
	System 	. print	( 	 "spaced"		)   // expect: spaced
