// A field belongs to the class that names it.
class Animal {
  construct new() { _legs = 4 }
  legs { _legs }
}

class Bird is Animal {
  construct new() {
    super()
    _legs = 2
  }
  birdLegs { _legs }
}

var tweety = Bird.new()
System.print(tweety.legs)
System.print(tweety.birdLegs)
