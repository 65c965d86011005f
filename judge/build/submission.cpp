#include "build/submission.hpp"

#include <algorithm>

#include "exercises/registry.hpp"
#include "run/secrets.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace judge {
namespace {

std::vector<std::string> file_names(const fs::path& folder) {
    std::vector<std::string> names;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(folder, ignored)) {
        const std::string name = entry.path().filename();
        if (entry.is_regular_file(ignored) && !name.starts_with('.')) names.push_back(name);
    }
    std::sort(names.begin(), names.end());
    return names;
}

// "HuffmanTree (1).cpp" resembles huffman_tree.
bool resembles(std::string_view name, const Exercise& exercise) {
    const auto letters = [](std::string_view text) {
        return join(split_words(lower_case(text), "_- "), "");
    };
    return contains(letters(name), letters(exercise.name()));
}

std::string describe_missing_file(const Submission& submission) {
    const std::string wanted = submission.language->file_name(*submission.exercise);
    std::vector<std::string> candidates;
    for (const std::string& name : file_names(submission.folder)) {
        const std::string lower = lower_case(name);
        if (contains(lower, ".c") && !lower.ends_with(".csv"))
            candidates.push_back(printable(name));
    }
    if (candidates.empty()) return tr("submission.missing", wanted);
    const auto alike = std::find_if(
        candidates.begin(), candidates.end(),
        [&](const std::string& name) { return resembles(name, *submission.exercise); });
    return tr("submission.misnamed", wanted,
              alike == candidates.end() ? candidates.front() : *alike);
}

bool is_file_within(const fs::path& folder, const fs::path& name) {
    std::error_code error;
    const fs::path target = fs::canonical(folder / name, error);
    return !error && name.is_relative() && *name.begin() != ".." &&
           is_within(target, fs::canonical(folder)) && fs::is_regular_file(target);
}

// Returns false past the limits.
bool read_sources(Submission& submission, const fs::path& first) {
    std::vector<fs::path> wanted{first};
    std::uintmax_t total = 0;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const fs::path path = submission.folder / wanted[i];
        total += fs::file_size(path);
        if (total > max_source_bytes || i >= max_source_files) return false;
        const SourceFile file{wanted[i], decode_leniently(read_file(path))};
        for (const fs::path& name : submission.language->references(*submission.exercise, file)) {
            if (std::find(wanted.begin(), wanted.end(), name) == wanted.end() &&
                is_file_within(submission.folder, name)) {
                wanted.push_back(name);
            }
        }
        submission.sources.push_back(file);
    }
    return true;
}

const Language* language_in(const fs::path& folder, const Exercise& exercise) {
    std::error_code ignored;
    for (const Language* language : all_languages()) {
        if (fs::is_regular_file(folder / language->file_name(exercise), ignored)) return language;
    }
    return nullptr;
}

}  // namespace

std::vector<const Exercise*> exercises_in(const fs::path& folder) {
    std::vector<const Exercise*> present;
    std::vector<const Exercise*> hinted;
    std::vector<std::string> names = file_names(folder);
    std::error_code ignored;
    names.push_back(fs::canonical(folder, ignored).filename());
    for (const Exercise* exercise : all_exercises()) {
        if (language_in(folder, *exercise) != nullptr) present.push_back(exercise);
        if (std::any_of(names.begin(), names.end(),
                        [&](const std::string& name) { return resembles(name, *exercise); })) {
            hinted.push_back(exercise);
        }
    }
    return present.empty() && hinted.size() == 1 ? hinted : present;
}

Submission read_submission(const fs::path& folder, const Exercise& exercise) {
    const Language* found = language_in(folder, exercise);
    if (found != nullptr)
        return read_submission(folder, exercise, *found, found->file_name(exercise));
    Submission submission{&exercise, all_languages().front(), folder};
    submission.problem = describe_missing_file(submission);
    return submission;
}

Submission read_submission(const fs::path& folder, const Exercise& exercise,
                           const Language& language, const std::string& name) {
    conceal(folder);
    Submission submission{&exercise, &language, folder};
    try {
        if (!is_file_within(folder, name)) {
            submission.problem = tr("submission.link", name);
        } else if (!read_sources(submission, name)) {
            submission.problem =
                tr("submission.too-large", max_source_bytes / mebibyte, max_source_files);
        } else {
            submission.sources.front().name = language.file_name(exercise);
        }
    } catch (const InputError& unreadable) {
        submission.problem = printable(unreadable.what());
    }
    if (!submission.problem.empty()) submission.sources.clear();
    return submission;
}

}  // namespace judge
