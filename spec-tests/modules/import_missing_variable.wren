// rule: modules.missing-variable
// A name that the module lacks is a runtime error.
import "meta" for Meta, Missing // expect runtime error: Could not find a variable named 'Missing' in module 'meta'.
