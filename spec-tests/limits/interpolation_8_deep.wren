// rule: limits.interpolation
// Eight levels of interpolation are allowed, as often as wanted.
System.print("%("%("%("%("%("%("%("%("core")")")")")")")")") // expect: core
System.print("%("%("%("%("%("%("%("%("core")")")")")")")")") // expect: core
System.print("%(0)%(1)%(2)%(3)%(4)%(5)%(6)%(7)%(8)%(9)") // expect: 0123456789
