// rule: syntax.condition
// No newline may come before the parenthesis that closes the condition of while.
while (false // expect error
) {}
