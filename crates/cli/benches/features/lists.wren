// Subscripts, growing and shrinking, slices and sorting.
var limit = 1000000
var isPrime = List.filled(limit + 1, true)
var primes = []
for (n in 2..limit) {
  if (!isPrime[n]) continue
  primes.add(n)
  var multiple = n * n
  while (multiple <= limit) {
    isPrime[multiple] = false
    multiple = multiple + n
  }
}
System.print(primes.count)

var mixed = primes[0...20000].map {|n| n * 7919 % 10007 }.toList
mixed.sort {|a, b| a > b }
System.print(mixed[0..4])

var total = 0
while (!primes.isEmpty) total = total + primes.removeAt(-1)
System.print(total)
