// rule: modules.as
// The original name is not declared.
import "meta" for Meta as Tools
System.print(Meta) // expect error
