// rule: syntax.import
// The module's name may be a raw string.
import """meta""" for Meta
System.print(Meta) // expect: Meta
