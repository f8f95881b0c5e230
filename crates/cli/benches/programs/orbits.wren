// Gravity between a star and four planets, in small steps of time.
class Body {
  construct new(x, y, z, vx, vy, vz, mass) {
    _x = x
    _y = y
    _z = z
    _vx = vx
    _vy = vy
    _vz = vz
    _mass = mass
  }

  x { _x }
  y { _y }
  z { _z }
  mass { _mass }
  kineticEnergy { _mass * (_vx * _vx + _vy * _vy + _vz * _vz) / 2 }

  push(dx, dy, dz, strength) {
    _vx = _vx + dx * strength
    _vy = _vy + dy * strength
    _vz = _vz + dz * strength
  }

  attract(other, time) {
    var dx = other.x - _x
    var dy = other.y - _y
    var dz = other.z - _z
    var squared = dx * dx + dy * dy + dz * dz
    var strength = time / (squared * squared.sqrt)
    push(dx, dy, dz, other.mass * strength)
    other.push(dx, dy, dz, -_mass * strength)
  }

  drift(time) {
    _x = _x + _vx * time
    _y = _y + _vy * time
    _z = _z + _vz * time
  }
}

var bodies = [Body.new(0, 0, 0, 0, 0, 0, 40)]
for (n in 1..4) bodies.add(Body.new(5 * n, 0, n / 10, 0, (8 / n).sqrt, 0, 0.04 / n))

for (step in 1..40000) {
  for (i in 0...bodies.count) {
    for (j in i + 1...bodies.count) bodies[i].attract(bodies[j], 0.01)
  }
  for (body in bodies) body.drift(0.01)
}
System.print(bodies.reduce(0) {|sum, body| sum + body.kineticEnergy })
