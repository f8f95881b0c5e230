System.print([1, 2, 3].sum) // expect: 6
System.print((1..100).sum) // expect: 5050
System.print([].sum) // expect: 0
System.print({"a": 1, "b": 2}.values.sum) // expect: 3
