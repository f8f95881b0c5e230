// rule: string.count
// count is in code points while subscripts and indexOf are in bytes.
var word = "añob"
System.print([word.count, word.bytes.count, word.indexOf("b")]) // expect: [4, 5, 4]
System.print(word[0...word.count]) // expect: año
