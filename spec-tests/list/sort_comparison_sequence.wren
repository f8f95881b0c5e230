// rule: list.sort-order
// sort is a Lomuto quicksort with the last element as pivot; the comparer sees (element, pivot).
var calls = []
[3, 1, 4, 2].sort {|a, b|
  calls.add("%(a)?%(b)")
  return a < b
}
System.print(calls) // expect: [3?2, 1?2, 4?2, 4?3]
