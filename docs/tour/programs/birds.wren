class Bird {
  construct new() {}
  sound { "tweet" }
  twice { sound * 2 }
}

class Crow is Bird {
  construct new() {}
  sound { "caw" }
}

Crow.new().twice
