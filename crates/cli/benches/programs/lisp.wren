// A small Lisp, with closures and linked environments, running programs of its own.
class Scope {
  construct new(outer) {
    _outer = outer
    _values = {}
  }

  [name] { _values.containsKey(name) ? _values[name] : _outer[name] }
  [name]=(value) { _values[name] = value }
}

class Lambda {
  construct new(parameters, body, scope) {
    _parameters = parameters
    _body = body
    _scope = scope
  }

  call(arguments) {
    var scope = Scope.new(_scope)
    for (i in 0..._parameters.count) scope[_parameters[i]] = arguments[i]
    return Lisp.evaluate(_body, scope)
  }
}

class Lisp {
  static read(text) {
    var open = [[]]
    for (token in text.replace("(", " ( ").replace(")", " ) ").split(" ")) {
      if (token == "(") {
        open.add([])
      } else if (token == ")") {
        var form = open.removeAt(-1)
        open[-1].add(form)
      } else if (token != "") {
        open[-1].add(Num.fromString(token) || token)
      }
    }
    return open[0][0]
  }

  static evaluate(form, scope) {
    if (form is String) return scope[form]
    if (!(form is List)) return form
    var head = form[0]
    if (head == "if") return evaluate(form[evaluate(form[1], scope) ? 2 : 3], scope)
    if (head == "fn") return Lambda.new(form[1], form[2], scope)
    if (head == "def") return scope[form[1]] = evaluate(form[2], scope)
    var values = form.map {|each| evaluate(each, scope) }.toList
    return values[0].call(values[1..-1])
  }
}

var globals = Scope.new(null)
globals["nil"] = null
globals["+"] = Fn.new {|args| args[0] + args[1] }
globals["-"] = Fn.new {|args| args[0] - args[1] }
globals["<"] = Fn.new {|args| args[0] < args[1] }
globals["cons"] = Fn.new {|args| args }
globals["first"] = Fn.new {|args| args[0][0] }
globals["rest"] = Fn.new {|args| args[0][1] }

for (line in [
  "(def fib (fn (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))",
  "(def upto (fn (a b) (if (< b a) nil (cons a (upto (+ a 1) b)))))",
  "(def map (fn (f xs) (if xs (cons (f (first xs)) (map f (rest xs))) nil)))",
  "(def fold (fn (f z xs) (if xs (fold f (f z (first xs)) (rest xs)) z)))",
  "(def adder (fn (n) (fn (m) (+ n m))))"
]) Lisp.evaluate(Lisp.read(line), globals)

System.print(Lisp.evaluate(Lisp.read("(fold + 0 (map fib (upto 1 18)))"), globals))
System.print(Lisp.evaluate(Lisp.read("(fold + 0 (map (adder 3) (upto 1 3000)))"), globals))
