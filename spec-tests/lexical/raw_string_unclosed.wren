// rule: lexical.raw-string
// Two quotes do not close a raw string.
/* // expect error */ """never closed""