// rule: errors.uncaught
// A number is not a string, so it is not shown.
Fiber.abort(404) // expect runtime error: [error object]
