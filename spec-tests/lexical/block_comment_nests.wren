// rule: lexical.block-comment
// Each /* needs its own closing mark.
/* one /* two /* three */ two */ System.print("hidden") */
/*/**/*/
/* /*/ still two deep */ */
/* /* closing then a star **/* */
System.print("shown") // expect: shown
