#include "workspace/workspace.hpp"

#include <algorithm>

#include "exercises/registry.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace judge {
namespace {

class Stub final : public Program {
public:
    Reply run(const std::vector<Call>& /*calls*/, double /*cpu_seconds*/) const override {
        return {{}, Failure{"not-started", ""}};
    }
};

// In a clone, the stub under exercises/ is where the student works, so it may be a solution by now.
std::string pristine_stub(const Exercise& exercise, const Language& language) {
    return read_file(data_root() / "judge/workspace/stubs" / language.file_name(exercise));
}

std::vector<Submission> submissions_under(const fs::path& folder, const Exercise* only) {
    std::vector<Submission> found;
    for (const Exercise* exercise : all_exercises()) {
        std::error_code ignored;
        if ((only == nullptr || exercise == only) &&
            fs::is_directory(folder / exercise->name(), ignored)) {
            found.push_back(
                read_submission((folder / exercise->name()).lexically_normal(), *exercise));
        }
    }
    return found;
}

// The exercise whose own file this is.
const Exercise* exercise_of_file(const fs::path& file) {
    for (const Exercise* exercise : all_exercises()) {
        for (const Language* language : all_languages()) {
            if (file.filename() == language->file_name(*exercise)) return exercise;
        }
    }
    return nullptr;
}

// A verdict on another file than the one that was named would mislead.
Work find_work_of_file(const fs::path& file, const Exercise* only) {
    const Exercise* own = exercise_of_file(file);
    Work work =
        find_work(file.has_parent_path() ? file.parent_path() : ".", only != nullptr ? only : own);
    const Submission& submission = work.submissions.front();
    const bool is_judged =
        std::any_of(submission.sources.begin(), submission.sources.end(),
                    [&](const SourceFile& source) { return source.name == file.filename(); });
    if (!is_judged && submission.problem.empty()) {
        throw InputError(
            tr("usage.not-the-file", file.string(),
               (submission.folder / submission.sources.front().name).lexically_normal().string()));
    }
    return work;
}

}  // namespace

Initialised write_workspace(const fs::path& folder) {
    Initialised outcome;
    const auto offer = [&](const fs::path& name, const std::string& content) {
        std::error_code ignored;
        if (fs::exists(fs::symlink_status(folder / name, ignored))) {
            ++outcome.kept;
            return;
        }
        write_file(folder / name, content);
        ++outcome.written;
    };
    const Language& language = *all_languages().front();
    for (const Exercise* exercise : all_exercises()) {
        const fs::path own = fs::path("exercises") / exercise->name();
        for (const std::string& name :
             std::vector<std::string>{"README.md", "README.zh.md", exercise->name() + ".hpp"}) {
            offer(own / name, read_file(data_root() / own / name));
        }
        offer(own / language.file_name(*exercise), pristine_stub(*exercise, language));
    }
    for (const auto& [name, source] :
         {std::pair{"README.md", "README.md"},
          {"compile_flags.txt", "compile_flags.txt"},
          {".vscode/c_cpp_properties.json", "c_cpp_properties.json"}}) {
        offer(name, read_file(data_root() / "judge/workspace/template" / source));
    }
    return outcome;
}

Work find_work(const fs::path& place, const Exercise* only) {
    std::error_code error;
    if (!fs::exists(place, error))
        throw InputError(tr("usage.no-such-folder", place.string(), invoked_name()));
    if (!fs::is_directory(place)) return find_work_of_file(place, only);
    Work work;
    for (const Exercise* exercise : exercises_in(place)) {
        if (only == nullptr || exercise == only)
            work.submissions.push_back(read_submission(place, *exercise));
    }
    work.is_overview = work.submissions.size() > 1;
    const bool has_a_file =
        std::any_of(work.submissions.begin(), work.submissions.end(),
                    [](const Submission& submission) { return submission.problem.empty(); });
    if (has_a_file) return work;
    for (const fs::path& folder : {place / "exercises", place}) {
        std::vector<Submission> found = submissions_under(folder, only);
        if (!found.empty()) return {std::move(found), only == nullptr};
    }
    if (only != nullptr) return {{read_submission(place, *only)}};
    if (work.submissions.empty())
        throw InputError(tr("usage.no-exercise", place.string(), invoked_name()));
    return work;
}

bool is_untouched_stub(const Submission& submission) {
    return submission.sources.size() == 1 &&
           submission.sources.front().text ==
               pristine_stub(*submission.exercise, *submission.language);
}

Build stub_build() {
    return {std::make_unique<Stub>()};
}

}  // namespace judge
