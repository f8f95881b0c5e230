#!/usr/bin/env wren "unclosed $
// rule: lexical.shebang
// A first line that starts with #!/ is ignored.
System.print("ran") // expect: ran
