// rule: list.sort
// The comparer is checked even when there is nothing to sort.
[].sort("up") // expect runtime error: Comparer must be a function.
