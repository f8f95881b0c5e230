// rule: syntax.condition
// No newline may come before the parenthesis that closes the condition of if.
if (false // expect error
) {}
