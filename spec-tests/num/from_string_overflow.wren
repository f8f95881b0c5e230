// rule: num.from-string
// A number beyond the largest double is an error.
Num.fromString("1.8e308") // expect runtime error: Number literal is too large.
