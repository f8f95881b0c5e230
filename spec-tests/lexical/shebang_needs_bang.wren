#a/* an attribute, then a comment
of two lines */
// rule: lexical.shebang
// On line 1, a slash two places after # does not make a shebang.
class Tagged {}
System.print(Tagged) // expect: Tagged
