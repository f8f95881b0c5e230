// rule: lexical.block-comment
// Closing the inner comment leaves the outer one open.
/* outer /* inner */ // expect error