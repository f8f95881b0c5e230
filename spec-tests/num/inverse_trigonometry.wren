// rule: num.inverse-trigonometry
// asin and acos are defined from -1 to 1, and atan everywhere.
System.print(0.5.asin) // expect: 0.5235987755983
System.print((-1).asin) // expect: -1.5707963267949
System.print(1.001.asin) // expect: nan
System.print(0.5.acos) // expect: 1.0471975511966
System.print(1.acos) // expect: 0
System.print((-1.001).acos) // expect: nan
System.print(2.atan) // expect: 1.1071487177941
System.print(Num.infinity.atan) // expect: 1.5707963267949
