// Reading and writing fields, directly and through getters and setters.
class Particle {
  construct new(x, speed) {
    _x = x
    _speed = speed
    _bounces = 0
  }

  x { _x }
  bounces { _bounces }
  speed { _speed }
  speed=(value) { _speed = value }

  move() {
    _x = _x + _speed
    if (_x < 0 || _x > 100) {
      _speed = -_speed
      _bounces = _bounces + 1
    }
  }
}

var particles = (1..50).map {|n| Particle.new(n, n % 7 + 1) }.toList
for (tick in 1..30000) {
  for (particle in particles) {
    particle.move()
    if (particle.x == 50) particle.speed = -particle.speed
  }
}
System.print(particles.reduce(0) {|sum, particle| sum + particle.bounces })
