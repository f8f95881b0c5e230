// rule: string.iterate
// A for loop visits one string for each code point.
for (character in "a€🐦") System.print(character)
// expect: a
// expect: €
// expect: 🐦
