// Runs one child process to its end, confined and under limits.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "run/sandbox.hpp"
#include "support/files.hpp"

namespace judge {

inline constexpr std::size_t unlimited = static_cast<std::size_t>(-1);

struct Limits {
    double cpu_seconds = 1;
    std::size_t memory = 512 * mebibyte;  // address space
    std::size_t stack = 64 * mebibyte;
    std::size_t output = 64 * mebibyte;  // for the prints, and again for the answer
    std::size_t file_size = 64 * mebibyte;
    std::size_t prints_kept = 8 * kibibyte;
};

// The child reads the request on descriptor 3 and answers on descriptor 4. Its standard input holds
// one line feed, so that "press Enter to go on" does not hang. Standard output and error are its
// prints.
struct Command {
    std::vector<std::string> arguments;    // the first is the program's full path
    std::vector<std::string> environment;  // all of it, as NAME=value
    fs::path folder;                       // its working folder, and the only one it may write in
    Permissions permissions;
    Limits limits;
    std::string_view request;
};

enum class Ending {
    exited,
    signalled,
    out_of_cpu_time,
    asleep,  // it spent twice its CPU limit waiting, which no load on the machine explains
    out_of_wall_time,  // the backstop, hit again when it had the judge to itself
    too_much_output,
};

struct Finished {
    Ending ending = Ending::exited;
    int status = 0;  // the exit status or the signal
    std::string answer;
    std::string prints;  // their start and their end, where they are more than prints_kept
    bool read_standard_input = false;

    bool succeeded() const { return ending == Ending::exited && status == 0; }
};

// The child and all that it started are gone when this returns or throws. It throws when the child
// cannot be started, which is never the child's fault, and on Ctrl-C.
Finished run_process(const Command& command);

}  // namespace judge
