#include "run/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <mutex>
#include <shared_mutex>
#include <thread>

#include "run/child.hpp"
#include "support/errors.hpp"
#include "support/interrupt.hpp"

namespace judge {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr std::chrono::milliseconds tick{10};

// Decides when a running child has had its time.
class Timekeeper {
public:
    explicit Timekeeper(const Command& command)
        : cpu_limit_(command.limits.cpu_seconds),
          waits_for_children_(command.permissions.may_fork) {}

    std::optional<Ending> check(const Child& child) {
        const Clock::time_point now = Clock::now();
        if (now - last_check_ < tick) return std::nullopt;
        const double cpu = child.cpu_seconds();
        if (cpu > cpu_limit_) return Ending::out_of_cpu_time;

        const std::optional<bool> asleep =
            waits_for_children_ ? std::nullopt : is_asleep(child.pid());
        if (asleep.value_or(false) && cpu - last_cpu_ < 0.001) {
            // A long gap means that the judge was held up, and the child may have waited for it.
            slept_ += std::min<Seconds>(now - last_check_, 2 * tick).count();
        }
        last_check_ = now;
        last_cpu_ = cpu;
        if (slept_ > 2 * cpu_limit_) return Ending::asleep;

        // Where sleep cannot be seen, the backstop has to catch it, and so comes sooner.
        const double wall_limit = 1 + cpu_limit_ * (asleep ? 10 : 3);
        if (Seconds(now - start_).count() > wall_limit) return Ending::out_of_wall_time;
        return std::nullopt;
    }

private:
    double cpu_limit_;
    bool waits_for_children_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point last_check_ = start_;
    double last_cpu_ = 0;
    double slept_ = 0;
};

// Collects what arrives on a pipe. Past `kept` bytes it keeps only the start and the end.
class Collector {
public:
    Collector(Descriptor source, std::size_t kept) : source_(std::move(source)), kept_(kept) {
        fcntl(source_.get(), F_SETFL, O_NONBLOCK);
    }

    int descriptor() const { return source_.get(); }
    std::size_t total() const { return total_; }

    // Returns whether there was anything to read.
    bool read_some() {
        std::array<char, 64 * kibibyte> buffer;
        const ssize_t got = source_ ? read(source_.get(), buffer.data(), buffer.size()) : -1;
        if (got == 0) source_.close();
        if (got <= 0) return false;
        text_.append(buffer.data(), static_cast<std::size_t>(got));
        total_ += static_cast<std::size_t>(got);
        if (text_.size() > kept_) text_.erase(kept_ / 2, text_.size() - kept_);
        return true;
    }

    std::string take() {
        if (total_ > kept_) text_.insert(kept_ / 2, "\n...\n");
        return std::move(text_);
    }

private:
    Descriptor source_;
    std::size_t kept_;
    std::size_t total_ = 0;
    std::string text_;
};

// Sends as much as the pipe takes, and closes it after the last byte or when nobody reads.
void send_some(Descriptor& pipe, std::string_view& unsent) {
    if (!pipe) return;
    const ssize_t sent = write(pipe.get(), unsent.data(), unsent.size());
    if (sent > 0) unsent.remove_prefix(static_cast<std::size_t>(sent));
    if (unsent.empty() || (sent < 0 && errno != EAGAIN)) pipe.close();
}

// Asks the driver to hand over the prints that it has buffered, and gives it a moment.
void ask_for_last_prints(const Child& child, Collector& prints) {
    kill(child.pid(), SIGXCPU);
    for (int i = 0; i < 50 && !child.has_ended(); ++i) {
        prints.read_some();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

Finished run_once(const Command& command) {
    throw_if_interrupted();
    Pipe keyboard;
    Pipe print_pipe;
    Pipe request;
    Pipe answer_pipe;
    if (write(keyboard.write_end.get(), "\n", 1) != 1) throw_errno("cannot write to a pipe");
    keyboard.write_end.close();
    fcntl(request.write_end.get(), F_SETFL, O_NONBLOCK);

    Child child(command,
                {keyboard.read_end.get(), print_pipe.write_end.get(), print_pipe.write_end.get(),
                 request.read_end.get(), answer_pipe.write_end.get()});
    print_pipe.write_end.close();
    answer_pipe.write_end.close();
    Collector prints(std::move(print_pipe.read_end), command.limits.prints_kept);
    Collector answer(std::move(answer_pipe.read_end), unlimited);
    const auto is_flooding = [&] {
        return std::max(prints.total(), answer.total()) > command.limits.output;
    };

    std::string_view unsent = command.request;
    Timekeeper timekeeper(command);
    std::optional<Ending> overtime;
    while (!overtime && !is_flooding() && !child.has_ended()) {
        send_some(request.write_end, unsent);
        std::array<pollfd, 3> waits{{{prints.descriptor(), POLLIN, 0},
                                     {answer.descriptor(), POLLIN, 0},
                                     {request.write_end.get(), POLLOUT, 0}}};
        if (prints.descriptor() < 0 && answer.descriptor() < 0) {
            // A process closes its pipes a moment before it can be waited for.
            std::this_thread::sleep_for(std::chrono::microseconds(50));
        } else {
            poll(waits.data(), waits.size(), tick.count());
        }
        prints.read_some();
        answer.read_some();
        throw_if_interrupted();
        overtime = timekeeper.check(child);
    }
    if (overtime) ask_for_last_prints(child, prints);
    const int status = child.stop();
    while (!is_flooding() && (prints.read_some() || answer.read_some())) continue;

    Finished finished;
    finished.ending = WIFEXITED(status) ? Ending::exited : Ending::signalled;
    finished.status = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
    if (overtime) finished.ending = *overtime;
    if (child.cpu_seconds() > command.limits.cpu_seconds) finished.ending = Ending::out_of_cpu_time;
    if (is_flooding()) finished.ending = Ending::too_much_output;
    finished.answer = answer.take();
    finished.prints = prints.take();
    pollfd unread{keyboard.read_end.get(), POLLIN, 0};
    finished.read_standard_input = poll(&unread, 1, 0) >= 0 && (unread.revents & POLLIN) == 0;
    return finished;
}

}  // namespace

Finished run_process(const Command& command) {
    // Runs share the machine. A retry waits at the turnstile until it has it alone.
    static std::shared_mutex machine;
    static std::mutex turnstile;
    {
        std::unique_lock entering(turnstile);
        const std::shared_lock sharing(machine);
        entering.unlock();
        Finished finished = run_once(command);
        if (finished.ending != Ending::out_of_wall_time) return finished;
    }
    const std::scoped_lock entering(turnstile);
    const std::scoped_lock alone(machine);
    return run_once(command);
}

}  // namespace judge
