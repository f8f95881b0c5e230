// rule: errors.definition-line
// A missing variable is reported on its own line.
import "meta" for
  Missing, // expect runtime error: Could not find a variable named 'Missing' in module 'meta'.
  Meta
