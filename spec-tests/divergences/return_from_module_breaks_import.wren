// rule: divergences.import-after-return
// A module may return early and its variables can still be imported.
// C VM: it looks in the last module that ran to its end; "Could not find a variable named 'Answer' in module '.../other'."
import "./_lib/other"
import "./_lib/returns_early" for Answer
System.print(Answer) // expect: 42
