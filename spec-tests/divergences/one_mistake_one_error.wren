// rule: divergences.no-cascades
// A mistake in one method is not blamed on the lines after it.
// C VM: it also reports the following lines.
class Box {
  size() 1 // expect error
  other() { 2 }
}
System.print(Box)
