class Platform {
  foreign static name
  foreign static isPosix
  foreign static isWindows
  foreign static homePath
}

class Process {
  static exit() { exit(0) }
  foreign static exit(code)

  foreign static arguments
  foreign static allArguments
  foreign static cwd
  foreign static pid
  foreign static ppid
  foreign static version
}
