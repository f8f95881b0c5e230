// rule: map.to-string
// An entry is shown as its key, a colon, a space and its value.
System.print({}.toString) // expect: {}
System.print({"a": "b"}.toString) // expect: {a: b}
System.print({null: {(1..2): [3]}}.toString) // expect: {null: {1..2: [3]}}
