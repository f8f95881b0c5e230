// rule: syntax.module
// A colon cannot start a statement.
: // expect error
