// rule: map.entry
// An entry cannot be assigned to.
MapEntry.new("a", 1).value = 2 // expect runtime error: MapEntry does not implement 'value=(_)'.
