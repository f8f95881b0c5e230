// rule: syntax.import
// An import may be broken after import, for and a comma.
import

  "meta" for

  Meta,

  Meta as Again
System.print(Meta == Again) // expect: true
