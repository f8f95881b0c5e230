// rule: classes.field-placement
// A field cannot be used at the top level.
_count = 1 // expect error
