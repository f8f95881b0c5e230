// rule: divergences.transfer-error-to-done
// transferError to a finished fiber fails as transfer does.
// C VM: the value overwrites that error and aborts the sender; it prints "payload".
var done = Fiber.new {}
done.call()
System.print(Fiber.new { done.transferError("payload") }.try()) // expect: Cannot transfer to a finished fiber.
