// Landlock for files, seccomp for system calls, and no capabilities. None of it needs root.
#include <fcntl.h>
#include <linux/capability.h>
#include <linux/landlock.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include <array>
#include <csignal>
#include <cstdint>

#include "run/sandbox.hpp"
#include "run/syscall_filter.hpp"
#include "support/errors.hpp"

namespace judge {
namespace {

// Rights that are newer than some systems' headers.
constexpr std::uint64_t access_refer = 1U << 13U;     // Landlock version 2
constexpr std::uint64_t access_truncate = 1U << 14U;  // Landlock version 3

constexpr std::uint64_t read_access =
    LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR | LANDLOCK_ACCESS_FS_EXECUTE;
constexpr std::uint64_t file_access = LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_EXECUTE |
                                      LANDLOCK_ACCESS_FS_WRITE_FILE | access_truncate;
constexpr std::uint64_t write_access =
    read_access | file_access | access_refer | LANDLOCK_ACCESS_FS_MAKE_REG |
    LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_REMOVE_FILE | LANDLOCK_ACCESS_FS_REMOVE_DIR;

long landlock_version() {
    static const long version =
        syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
    return version;
}

// Every right over files that both this kernel and this code know.
std::uint64_t handled_access() {
    return (access_refer - 1) | (landlock_version() >= 2 ? access_refer : 0) |
           (landlock_version() >= 3 ? access_truncate : 0);
}

// A path that does not exist needs no rule.
bool grant(const Descriptor& ruleset, const char* path, std::uint64_t access) noexcept {
    const Descriptor target(open(path, O_PATH | O_CLOEXEC));
    struct stat status {};
    if (!target || fstat(target.get(), &status) != 0) return true;
    landlock_path_beneath_attr rule{};
    rule.allowed_access =
        access & handled_access() & (S_ISDIR(status.st_mode) ? ~0ULL : file_access);
    rule.parent_fd = target.get();
    return syscall(SYS_landlock_add_rule, ruleset.get(), LANDLOCK_RULE_PATH_BENEATH, &rule, 0) == 0;
}

// With no_new_privs set, not even root gets them back on exec.
bool drop_capabilities() noexcept {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, 2> none{};
    return syscall(SYS_capset, &header, none.data()) == 0;
}

void close_on_exec_from(int first) noexcept {
    constexpr unsigned mark_close_on_exec = 1U << 2U;  // CLOSE_RANGE_CLOEXEC, from Linux 5.11
    if (syscall(SYS_close_range, first, ~0U, mark_close_on_exec) == 0) return;
    for (int fd = first; fd < 4096; ++fd) fcntl(fd, F_SETFD, FD_CLOEXEC);
}

}  // namespace

const SandboxLayers& sandbox_layers() {
    static const SandboxLayers layers{landlock_version() >= 1, prepare_syscall_filter(false)};
    return layers;
}

Sandbox::Sandbox(const Permissions& permissions, const fs::path& scratch)
    : permissions_(permissions) {
    if (sandbox_layers().system_calls) prepare_syscall_filter(permissions.may_fork);
    if (!sandbox_layers().files) return;

    landlock_ruleset_attr attributes{};
    attributes.handled_access_fs = handled_access();
    ruleset_ = Descriptor(
        static_cast<int>(syscall(SYS_landlock_create_ruleset, &attributes, sizeof attributes, 0)));
    bool granted = ruleset_ && grant(ruleset_, scratch.c_str(), write_access) &&
                   grant(ruleset_, "/dev/null", file_access);
    for (const char* path :
         {"/lib", "/lib64", "/usr/lib", "/usr/lib64", "/usr/local/lib", "/usr/local/lib64",
          "/nix/store", "/etc/ld.so.cache", "/dev/zero", "/dev/random", "/dev/urandom"}) {
        granted = granted && grant(ruleset_, path, read_access);
    }
    for (const fs::path& path : permissions.readable) {
        granted = granted && grant(ruleset_, path.c_str(), read_access);
    }
    if (!granted) throw_errno("cannot set up Landlock");
}

bool Sandbox::enter(int first_unused) const noexcept {
    close_on_exec_from(first_unused);
    if (prctl(PR_SET_PDEATHSIG, SIGKILL, 0, 0, 0) != 0) return false;
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 || !drop_capabilities()) return false;
    if (ruleset_) {
        if (permissions_.may_inspect_itself && !grant(ruleset_, "/proc/self", read_access))
            return false;
        if (syscall(SYS_landlock_restrict_self, ruleset_.get(), 0) != 0) return false;
    }
    return !sandbox_layers().system_calls || apply_syscall_filter(permissions_.may_fork);
}

pid_t start_process(int (*child)(void*), void* argument) {
#ifdef __SANITIZE_ADDRESS__
    // AddressSanitizer cannot follow a child that runs on a borrowed stack.
    const pid_t pid = fork();
    if (pid == 0) _exit(child(argument));
    return pid;
#else
    // Unlike fork(), this copies no page tables, so its cost does not grow with the judge's memory.
    alignas(16) std::array<char, 64 * kibibyte> stack;
    return clone(child, stack.data() + stack.size(), CLONE_VM | CLONE_VFORK | SIGCHLD, argument);
#endif
}

std::optional<bool> is_asleep(pid_t pid) {
    const Descriptor file(
        open(("/proc/" + std::to_string(pid) + "/stat").c_str(), O_RDONLY | O_CLOEXEC));
    std::array<char, 128> buffer{};
    if (!file || read(file.get(), buffer.data(), buffer.size() - 1) <= 0) return std::nullopt;
    // "pid (name) state ...", where the name may hold anything.
    const std::string_view line = buffer.data();
    const std::size_t state = line.rfind(')') + 2;
    return state < line.size() && (line[state] == 'S' || line[state] == 'T');
}

}  // namespace judge
