#!first
// rule: lexical.shebang
// On line 1, #! without a slash is an attribute.
class Tagged {}
System.print(Tagged.attributes.self) // expect: {null: {first: [null]}}
