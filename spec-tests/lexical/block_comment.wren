// rule: lexical.block-comment
// A block comment may stand wherever a space may.
/* before */ System/**/.print(/* a * b / c ** */"text"/***/) // expect: text
/*/ the slash does not close it */
System.print("after") // expect: after
