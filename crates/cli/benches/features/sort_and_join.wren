// Sorting numbers without a comparer, and joining them.
var numbers = (0...100000).map {|n| n * 7919 % 100003 }.toList
numbers.sort()
var length = 0
for (start in 0...50000) length = length + numbers[start...start + 20].join(",").count
System.print(length)
