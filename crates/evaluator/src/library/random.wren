// The generator itself is in random.rs. A seeded sequence is part of the
// language, so each method must draw from it just as often as it does here.
foreign class Random {
  construct new() { seedFromHost_() }

  // Spec: random.new
  construct new(seed) {
    if (seed is Num) {
      seedFromNumber_(seed)
    } else {
      seedFromList_(Random.numbersIn_(seed))
    }
  }

  // As many numbers from the start of `seed` as the generator has words of state.
  // Spec: random.sequence-seed
  static numbersIn_(seed) {
    if (!(seed is Sequence)) Fiber.abort("Seed must be a number or a sequence of numbers.")
    if (seed.isEmpty) Fiber.abort("Sequence cannot be empty.")
    var numbers = []
    for (each in seed) {
      numbers.add(each is Num ? each : Fiber.abort("Sequence elements must all be numbers."))
      if (numbers.count == 16) break
    }
    return numbers
  }

  // Spec: random.float
  float(end) { float() * end }
  float(start, end) { float() * (end - start) + start }

  // Spec: random.int
  int(end) { float(end).floor }
  int(start, end) { (float() * (end - start)).floor + start }

  // Spec: random.sample
  sample(list) {
    if (list.count == 0) Fiber.abort("Not enough elements to sample.")
    return list[int(list.count)]
  }

  // Floyd's algorithm: each draw is from one more element than the last, and
  // takes that newest element if it lands on one that is already taken.
  // Spec: random.sample-several
  sample(list, count) {
    var size = list.count
    if (count > size) Fiber.abort("Not enough elements to sample.")
    var taken = {}
    var chosen = []
    for (newest in size - count...size) {
      var drawn = int(newest + 1)
      var index = taken[drawn] ? newest : drawn
      taken[index] = true
      chosen.add(list[index])
    }
    return chosen
  }

  // The Fisher-Yates shuffle, from the front.
  // Spec: random.shuffle
  shuffle(list) {
    var last = list.isEmpty ? 0 : list.count - 1
    for (place in 0...last) {
      var drawn = int(place, list.count)
      var element = list[drawn]
      list[drawn] = list[place]
      list[place] = element
    }
  }
}
