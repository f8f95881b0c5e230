// rule: modules.built-in
// Random is not a core variable.
System.print(Random) // expect error
