class Animal {
  construct new(name) { _name = name }
  speak() { _name + " speaks" }
}

class Dog is Animal {
  construct new(name) { super(name) }
  speak() { super.speak() + ": woof" }
}

class Puppy is Dog {
  construct new(name) { super(name) }
}

System.print(Puppy.new("Rex").speak())
