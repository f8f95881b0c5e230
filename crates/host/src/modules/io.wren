import "scheduler" for Scheduler

// A file operation has three parts: check the arguments, let the other fibers have their turn,
// and then do the work in a foreign method, which aborts if the system refuses.
class Disk_ {
  static waitForTurn() { Scheduler.wait_(ticket_()) }

  // Returns `path` when its turn has come.
  static turnAt(path) {
    checkPath(path)
    waitForTurn()
    return path
  }

  static checkPath(path) { path is String || Fiber.abort("Path must be a string.") }

  static checkCount(name, number) {
    if (!(number is Num && number.isInteger)) Fiber.abort(name + " must be an integer.")
    if (number < 0) Fiber.abort(name + " cannot be negative.")
  }

  foreign static ticket_()
}

class Directory {
  static create(path) { create_(Disk_.turnAt(path)) }
  static delete(path) { delete_(Disk_.turnAt(path)) }
  static exists(path) { exists_(Disk_.turnAt(path)) }
  static list(path) { list_(Disk_.turnAt(path)) }

  foreign static create_(path)
  foreign static delete_(path)
  foreign static exists_(path)
  foreign static list_(path)
}

class FileFlags {
  static readOnly { 1 << 0 }
  static writeOnly { 1 << 1 }
  static readWrite { 1 << 2 }
  static sync { 1 << 3 }
  static create { 1 << 4 }
  static truncate { 1 << 5 }
  static exclusive { 1 << 6 }
}

foreign class File {
  static delete(path) { delete_(Disk_.turnAt(path)) }
  static exists(path) { exists_(Disk_.turnAt(path)) }
  static realPath(path) { realPath_(Disk_.turnAt(path)) }
  static size(path) { Stat.path(path).size }
  static read(path) { open(path).closeAfter_ {|file| file.readBytes(file.size) } }

  static open(path) { openWithFlags(path, FileFlags.readOnly) }
  static create(path) {
    return openWithFlags(path, FileFlags.create | FileFlags.truncate | FileFlags.writeOnly)
  }
  static openWithFlags(path, flags) {
    Disk_.checkPath(path)
    Disk_.checkCount("Flags", flags)
    return open_(Disk_.turnAt(path), flags)
  }

  static open(path, block) { open(path).closeAfter_(block) }
  static create(path, block) { create(path).closeAfter_(block) }
  static openWithFlags(path, flags, block) { openWithFlags(path, flags).closeAfter_(block) }

  construct open_(path, flags) {}

  foreign descriptor
  isOpen { descriptor >= 0 }
  size { stat.size }

  stat {
    checkOpen_()
    Disk_.waitForTurn()
    return stat_
  }

  readBytes(count) { readBytes(count, 0) }
  readBytes(count, offset) {
    checkOpen_()
    Disk_.checkCount("Count", count)
    Disk_.checkCount("Offset", offset)
    Disk_.waitForTurn()
    return read_(count, offset)
  }

  writeBytes(bytes) { writeBytes(bytes, size) }
  writeBytes(bytes, offset) {
    checkOpen_()
    if (!(bytes is String)) Fiber.abort("Bytes must be a string.")
    Disk_.checkCount("Offset", offset)
    Disk_.waitForTurn()
    return write_(bytes, offset)
  }

  // The file counts as closed at once, but operations that are already waiting still finish.
  close() {
    if (isOpen) {
      startClosing_()
      Disk_.waitForTurn()
      finishClosing_()
    }
  }

  // Calls `block` with this file, and closes the file even if the block aborts.
  closeAfter_(block) {
    var attempt = Fiber.new { block.call(this) }
    var outcome = attempt.try()
    close()
    return attempt.error == null ? outcome : Fiber.abort(attempt.error)
  }

  checkOpen_() { isOpen || Fiber.abort("File is not open.") }

  foreign static delete_(path)
  foreign static exists_(path)
  foreign static realPath_(path)
  foreign stat_
  foreign read_(count, offset)
  foreign write_(bytes, offset)
  foreign startClosing_()
  foreign finishClosing_()
}

foreign class Stat {
  static path(path) { of_(Disk_.turnAt(path)) }

  construct of_(path) {}

  foreign isFile
  foreign isDirectory
  foreign size
  foreign mode
  foreign user
  foreign group
  foreign inode
  foreign linkCount
  foreign device
  foreign specialDevice
  foreign blockSize
  foreign blockCount
}

class Stdin {
  static readLine() { takeLine_() || waitFor_ { takeLine_() } }
  static readByte() { takeByte_() || waitFor_ { takeByte_() } }

  // Lets other fibers run until `take` has something or the input ends.
  static waitFor_(take) {
    while (!hasEnded_) {
      Scheduler.wait_(ticket_())
      var taken = take.call()
      if (taken) return taken
    }
    return takeRest_() || Fiber.abort("Stdin was closed.")
  }

  foreign static isTerminal
  foreign static isRaw
  foreign static isRaw=(value)

  foreign static hasEnded_
  foreign static takeLine_()
  foreign static takeByte_()
  foreign static takeRest_()
  foreign static ticket_()
}

class Stdout {
  foreign static flush()
}

class Stderr {
  static print() { write("\n") }
  static print(value) { write("%(value)\n") }
  static write(value) { write_("%(value)") }

  foreign static write_(text)
}
