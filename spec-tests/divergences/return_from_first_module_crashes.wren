// rule: divergences.import-after-return
// A variable can be imported from a module that returns early when no other user module has finished.
// C VM: it reads a "last finished module" pointer that was never set for it, and segfaults.
import "./_lib/returns_early" for Answer
System.print(Answer) // expect: 42
