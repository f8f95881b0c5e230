// rule: syntax.module
// A comma cannot start a statement.
, // expect error
