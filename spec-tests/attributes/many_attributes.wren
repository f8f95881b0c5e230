// rule: attributes.shape
// No key, group or method is lost when there are many.
#!first(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z)
#!a(key)
#!b(key)
#!c(key)
#!d(key)
#!e(key)
#!f(key)
#!g(key)
#!h(key)
#!i(key)
#!j(key)
#!k(key)
#!l(key)
#!m(key)
#!n(key)
#!o(key)
#!p(key)
#!q(key)
#!r(key)
#!s(key)
#!t(key)
#!u(key)
#!v(key)
#!w(key)
#!x(key)
#!y(key)
#!z(key)
class Tool {
  #!key
  a {}
  #!key
  b {}
  #!key
  c {}
  #!key
  d {}
  #!key
  e {}
  #!key
  f {}
  #!key
  g {}
  #!key
  h {}
  #!key
  i {}
  #!key
  j {}
  #!key
  k {}
  #!key
  l {}
  #!key
  m {}
  #!key
  n {}
  #!key
  o {}
  #!key
  p {}
  #!key
  q {}
  #!key
  r {}
  #!key
  s {}
  #!key
  t {}
  #!key
  u {}
  #!key
  v {}
  #!key
  w {}
  #!key
  x {}
  #!key
  y {}
  #!key
  z {}
}
System.print(Tool.attributes.self.count) // expect: 27
System.print(Tool.attributes.self["first"].count) // expect: 26
System.print(Tool.attributes.methods.count) // expect: 26
