// rule: fibers.new
// A fiber's function has at most one parameter.
Fiber.new {|a, b| a } // expect runtime error: Function cannot take more than one parameter.
