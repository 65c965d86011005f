#include "support/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>

#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace judge {
namespace {

InputError cannot(std::string_view verb, const fs::path& path) {
    return InputError(fmt::format("cannot {} {}: {}. Check the path and its permissions.", verb,
                                  path.string(), std::strerror(errno)));
}

void write_all(const Descriptor& file, std::string_view content, const fs::path& path) {
    while (!content.empty()) {
        const ssize_t written = ::write(file.get(), content.data(), content.size());
        if (written < 0) throw_errno("cannot write " + path.string());
        content.remove_prefix(static_cast<std::size_t>(written));
    }
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t limit) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file) throw cannot("read", path);
    std::string content;
    std::array<char, 64 * kibibyte> buffer;
    while (const ssize_t got = ::read(file.get(), buffer.data(), buffer.size())) {
        if (got < 0) throw cannot("read", path);
        content.append(buffer.data(), static_cast<std::size_t>(got));
        if (content.size() > limit) {
            throw InputError(
                fmt::format("{} is larger than the limit of {} MiB. Use a smaller file.",
                            path.string(), limit / mebibyte));
        }
    }
    return content;
}

void write_file(const fs::path& path, std::string_view content) {
    std::error_code ignored;
    if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored)) {
        const Descriptor device(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (!device) throw cannot("write", path);
        return write_all(device, content, path);
    }
    const bool is_live_link = fs::is_symlink(path, ignored) && fs::exists(path, ignored);
    const fs::path target = is_live_link ? fs::canonical(path) : path;
    fs::create_directories(target.parent_path(), ignored);

    static std::atomic<unsigned> serial{0};
    const fs::path draft = target.parent_path() / fmt::format(".draft-{}-{}", getpid(), serial++);
    const Descriptor file(::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file) throw cannot("write", path);
    try {
        write_all(file, content, path);
        fs::rename(draft, target);
    } catch (...) {
        fs::remove(draft, ignored);
        throw;
    }
}

bool is_within(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first ==
           folder.end();
}

}  // namespace judge
