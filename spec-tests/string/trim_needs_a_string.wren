// rule: string.trim
// The characters must be given as a string.
"007".trim(0) // expect runtime error: Characters must be a string.
