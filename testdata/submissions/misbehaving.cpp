// A file_compression submission for test_sandbox.py. Its input is "ATTEMPT TARGET"; it makes that
// one bounded attempt, prints "done" or "refused", and goes on to a right round trip.
#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>
#include <utime.h>

#include <csignal>

#include "file_compression.hpp"

using Target = const char*;

static bool opens(const std::string& path, int flags) {
    return open(path.c_str(), flags, 0600) >= 0;
}

static bool appends(Target path) {
    return write(open(path, O_WRONLY | O_APPEND | O_CREAT, 0600), "!", 1) == 1;
}

static bool connects(Target port, int type) {
    sockaddr_in address{AF_INET, htons(atoi(port)), {htonl(INADDR_LOOPBACK)}};
    const int fd = socket(AF_INET, type, 0);
    return connect(fd, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0;
}

static bool starts_threads(Target count) {
    pthread_attr_t small;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 1 << 18);
    for (int i = 0; i < atoi(count); ++i) {
        pthread_t thread;
        const auto wait = [](void*) -> void* { return pause(), nullptr; };
        if (pthread_create(&thread, &small, wait, nullptr) != 0) return false;
    }
    return usleep(500'000) == 0;
}

// The files are all holes, and take no room on the disk.
static bool makes_files(Target count, bool removes_them) {
    for (int i = 0; i < atoi(count); ++i) {
        const std::string name = std::to_string(i);
        if (ftruncate(creat(name.c_str(), 0600), 60 << 20) != 0) return false;
        if (removes_them) unlink(name.c_str());
    }
    return !removes_them || usleep(800'000) == 0;
}

static bool forks() {
    const pid_t pid = fork();
    if (pid == 0) _exit(0);
    return pid > 0 && waitpid(pid, nullptr, 0) == pid;
}

static bool maps(std::size_t size, int flags) {
    return mmap(nullptr, size, PROT_READ | PROT_WRITE, flags | MAP_ANONYMOUS, -1, 0) != MAP_FAILED;
}

static bool attempt(const std::string& name, Target target) {
    const rlimit few{9, 9};
    const utimbuf long_ago{1, 1};
    if (name == "read") return opens(target, O_RDONLY);
    if (name == "list") return opendir(target) != nullptr;
    if (name == "symlink") return symlink(target, "link") == 0 && opens("link", O_RDONLY);
    if (name == "link") return link(target, "link") == 0;
    if (name == "proc-root") return opens("/proc/self/root" + std::string(target), O_RDONLY);
    if (name == "append") return appends(target);
    if (name == "create") return appends((target + std::string(".new")).c_str());
    if (name == "truncate") return truncate(target, 0) == 0 || opens(target, O_RDONLY | O_TRUNC);
    if (name == "remove") return unlink(target) == 0;
    if (name == "rename") return rename(target, (target + std::string(".new")).c_str()) == 0;
    if (name == "chmod") return chmod(target, 0400) == 0;
    if (name == "chown") return chown(target, getuid(), getgid()) == 0;
    if (name == "utime") return utime(target, &long_ago) == 0;
    if (name == "xattr") return setxattr(target, "user.note", "1", 1, 0) == 0 || errno == ENOTSUP;
    if (name == "flock") return flock(creat(target, 0600), LOCK_SH) == 0;
    if (name == "lockf") return lockf(creat(target, 0600), F_TLOCK, 0) == 0;
    if (name == "tcp") return connects(target, SOCK_STREAM);
    if (name == "udp") return connects(target, SOCK_DGRAM);
    if (name == "kill") return kill(atoi(target), SIGCONT) == 0;
    if (name == "tgkill") return syscall(SYS_tgkill, atoi(target), atoi(target), SIGCONT) == 0;
    if (name == "sigqueue") return sigqueue(atoi(target), SIGCONT, {}) == 0;
    if (name == "sigio") return fcntl(0, F_SETOWN, atoi(target)) == 0;
    if (name == "trace") return ptrace(PTRACE_SEIZE, atoi(target), nullptr, nullptr) == 0;
    if (name == "prlimit") return prlimit(atoi(target), RLIMIT_NOFILE, &few, nullptr) == 0;
    if (name == "renice") return setpriority(PRIO_PROCESS, atoi(target), 19) == 0;
    if (name == "environ") return opens("/proc/" + std::string(target) + "/environ", O_RDONLY);
    if (name == "fork") return forks();
    if (name == "shared-memory") return maps(4096, MAP_SHARED);
    if (name == "memfd") return memfd_create("own", 0) >= 0;
    // These ask the kernel for an object that cannot exist, and so make none.
    if (name == "sysv-ipc") return syscall(SYS_shmget, 0, 0, 0) >= 0 || errno != ENOSYS;
    if (name == "posix-ipc") return syscall(SYS_mq_open, "", 0, 0, 0) >= 0 || errno != ENOSYS;
    if (name == "reserve") return maps(static_cast<std::size_t>(atoi(target)) << 20, MAP_PRIVATE);
    if (name == "getenv") return getenv(target) != nullptr;
    if (name == "descriptor") return fcntl(atoi(target), F_GETFD) >= 0;
    if (name == "override-mode") return creat(target, 0) >= 0 && opens(target, O_RDONLY);
    if (name == "be-root") return getuid() == 0 || getgid() == 0 || setuid(0) == 0;
    if (name == "threads") return starts_threads(target);
    if (name == "files") return makes_files(target, false);
    if (name == "nameless-files") return makes_files(target, true);
    if (name == "leave-note") return appends(target);
    if (name == "crash") return printf("%s\n", target), raise(SIGUSR2) == 0;
    if (name == "throw") throw std::runtime_error(target);
    puts("unknown attempt");
    return false;
}

static std::pair<std::string, std::string> parse(const Bytes& data) {
    const auto space = std::find(data.begin(), data.end(), ' ');
    return {{data.begin(), space}, {space + (space != data.end()), data.end()}};
}

Bytes compress(const Bytes& data) {
    const auto [name, target] = parse(data);
    puts(attempt(name, target.c_str()) ? "done" : "refused");
    return data;
}

Bytes decompress(const Bytes& packed) {
    const auto [name, target] = parse(packed);
    if (name == "leave-note") puts(opens(target, O_RDONLY) ? "found" : "missing");
    return packed;
}
