// Each call has its own `n`, and waits
// for two more calls.
class Math {
  static fib(n) {
    if (n < 2) return n
    return fib(n - 1) + fib(n - 2)
  }
}

System.print(Math.fib(5))
