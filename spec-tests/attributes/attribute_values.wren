// rule: attributes.value
// Each kind of literal keeps its type, and a name becomes a string.
#!yes = true
#!no = false
#!number = 0x10
#!text = "a\tb"
#!raw = """50%"""
#!name = Undeclared
#!bare
class Tool {}
var values = Tool.attributes.self[null]
System.print(values["yes"][0] == true) // expect: true
System.print(values["no"][0] == false) // expect: true
System.print(values["number"][0] == 16) // expect: true
System.print(values["text"][0] == "a\tb") // expect: true
System.print(values["raw"][0] == "50\%") // expect: true
System.print(values["name"][0] == "Undeclared") // expect: true
System.print(values["bare"]) // expect: [null]
