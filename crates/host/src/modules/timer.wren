import "scheduler" for Scheduler

class Timer {
  static sleep(milliseconds) { Scheduler.wait_(ticket_(milliseconds)) }

  foreign static ticket_(milliseconds)
}
