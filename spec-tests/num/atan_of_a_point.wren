// rule: num.atan2
// The receiver is y and the argument x, and both signs choose the quadrant.
System.print(1.atan(2)) // expect: 0.46364760900081
System.print(1.atan(-2)) // expect: 2.677945044589
System.print((-1).atan(-2)) // expect: -2.677945044589
System.print(1.atan(0)) // expect: 1.5707963267949
System.print(0.atan(0)) // expect: 0
System.print((-0).atan(-1)) // expect: -3.1415926535898
