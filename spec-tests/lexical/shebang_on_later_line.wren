// rule: lexical.shebang
// Only line 1 can be a shebang.

#!/ // expect error