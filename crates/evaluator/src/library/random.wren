// The methods of Random that take something which a program can define: a
// sequence, a list-like object, or an operand of `-`. The generator and the
// other methods are in random.rs.
//
// A seeded sequence is part of the language, so each method must draw from the
// generator just as often, and just when, it does here.
foreign class Random {
  construct new() { seed_() }

  // Spec: random.new, random.sequence-seed
  construct new(seed) {
    var words = []
    if (seed is Num) {
      words = seed
    } else if (!(seed is Sequence)) {
      Fiber.abort("Seed must be a number or a sequence of numbers.")
    } else if (seed.isEmpty) {
      Fiber.abort("Sequence cannot be empty.")
    } else for (each in seed) {
      words.add(each is Num ? each : Fiber.abort("Sequence elements must all be numbers."))
      if (words.count == 16) break
    }
    seed_(words)
  }

  // Spec: random.float
  float(low, high) {
    var offset = float() * (high - low)
    return offset + low
  }

  // Spec: random.int
  int(low, high) {
    var offset = float() * (high - low)
    return offset.floor + low
  }

  // Spec: random.sample
  sample(items) {
    var index = items.count == 0 ? null : int(items.count)
    return index ? items[index] : Fiber.abort("Not enough elements to sample.")
  }

  // Floyd's algorithm: each draw is from one more element than the last, and
  // takes that newest element if it lands on one that is already taken.
  // Spec: random.sample-several
  sample(items, wanted) {
    var size = items.count
    var taken = wanted > size ? Fiber.abort("Not enough elements to sample.") : {}
    var chosen = []
    for (newest in size - wanted...size) {
      var drawn = int(newest + 1)
      var index = taken[drawn] ? newest : drawn
      taken[index] = true
      chosen.add(items[index])
    }
    return chosen
  }

  // Fisher and Yates's shuffle: each place but the last, from the front, gets
  // one of the elements that are not yet settled.
  // Spec: random.shuffle
  shuffle(items) {
    for (place in 0...(items.isEmpty ? 0 : items.count - 1)) {
      var drawn = int(place, items.count)
      var settled = items[drawn]
      var displaced = items[place]
      items[drawn] = displaced
      items[place] = settled
    }
  }
}
