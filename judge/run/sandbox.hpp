// What a child process may touch. sandbox_linux.cpp enforces it; sandbox_posix.cpp, the fallback,
// enforces nothing. No other file makes a Linux-only call to start or watch a process.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace judge {

// Beyond these, a child can only read the system's libraries and use /dev/null and its like.
struct Permissions {
    std::vector<fs::path> readable;   // files and folders that it may read and run
    bool may_fork = false;            // threads are always allowed
    bool may_inspect_itself = false;  // its own folder in /proc, which sanitizers need
};

// The layers that work on this machine, found by trying them.
struct SandboxLayers {
    bool files = false;         // Landlock
    bool system_calls = false;  // seccomp
};
const SandboxLayers& sandbox_layers();

// Made in the parent and entered in the child, where nothing may allocate or lock.
class Sandbox {
public:
    // The child may write in `scratch` alone.
    Sandbox(const Permissions& permissions, const fs::path& scratch);

    // Confines the calling process for good, and closes, on exec, all descriptors from
    // `first_unused` up. Returns false, with errno set, when it could not.
    bool enter(int first_unused) const noexcept;

private:
    [[maybe_unused]] Permissions permissions_;
    Descriptor ruleset_;
};

// Runs child(argument) in a new process, which must end in exec or _exit. Returns as fork() does.
pid_t start_process(int (*child)(void*), void* argument);

// Whether the process waits for something other than a core. Nothing when the system cannot tell.
std::optional<bool> is_asleep(pid_t pid);

}  // namespace judge
