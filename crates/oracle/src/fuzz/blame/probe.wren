// Reports when each expression starts and what it comes to. It calls no `toString` of the
// program's, and shows no more of a map than its size, so the program runs as it did. It uses
// little of the language, as whatever it uses may be what is broken.
class Probe__ {
  static enter(site) {
    System.write("probe enters ")
    System.print(site)
    return Probe__
  }

  static leave(site, value) {
    show(value)
    if (value.type == List) for (element in value) show(element)
    if (value.type == Fiber) show(value.error)
    System.write("probe leaves ")
    System.print(site)
    return value
  }

  static show(value) {
    var type = value.type
    System.print(type.name)
    if (type == Bool) System.print(value)
    if (type == Num) System.print(value)
    if (type == String) System.print(value.bytes.toList)
    if (type == Range) System.print([value.from, value.to, value.isInclusive])
    if (type == Map) System.print(value.count)
    if (type == Fiber) System.print(value.isDone)
  }
}
