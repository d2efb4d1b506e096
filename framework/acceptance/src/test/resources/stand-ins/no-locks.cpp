// Preloaded, this makes every file system refuse locks, as Lustre does when mounted with noflock.
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>

extern "C" int fcntl(int descriptor, int command, ...) {
  va_list rest;
  va_start(rest, command);
  long argument = va_arg(rest, long);
  va_end(rest);
  if (command == F_SETLK || command == F_SETLKW) {
    errno = ENOSYS;
    return -1;
  }
  return syscall(SYS_fcntl, descriptor, command, argument);
}

extern "C" int fcntl64(int, int, ...) __attribute__((alias("fcntl")));
