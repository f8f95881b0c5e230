class Bird {
  construct new() {}
  call { "tweet" }
  twice { call * 2 }
}

class Crow is Bird {
  construct new() {}
  call { "caw" }
}

Crow.new().twice
