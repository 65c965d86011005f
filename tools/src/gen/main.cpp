// gen: writes case files.
#include <fmt/format.h>

#include "cases/group_writer.hpp"
#include "command/command_line.hpp"
#include "command/output.hpp"
#include "exercises/registry.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"

namespace judge {
namespace {

struct Arguments {
    bool all = false;
    bool checks = false;
    bool overwrites = false;
    std::string out;
};

int run(const Arguments& arguments) {
    if (!arguments.checks && (!arguments.all || arguments.out.empty())) {
        throw InputError("give --all and --out DIR, or --check.");
    }
    std::map<fs::path, std::string> files;
    for (const Exercise* exercise : all_exercises())
        files.merge(write_full_set(*exercise, shipped_seed));
    const fs::path folder =
        arguments.out.empty() ? data_root() / "testdata" : fs::path(arguments.out);
    for (const auto& [name, text] : files) {
        const bool is_there = fs::exists(folder / name);
        if (is_there ? arguments.overwrites || read_file(folder / name) == text : !arguments.checks)
            continue;
        throw InputError(fmt::format("{} is not what gen writes. Add --force to replace it.",
                                     (folder / name).string()));
    }
    for (const auto& [name, text] : files) {
        if (!arguments.checks) write_file(folder / name, text);
    }
    print(fmt::format("{} case files in {}\n", files.size(), folder.string()));
    return exit_passed;
}

}  // namespace
}  // namespace judge

int main(int argc, char** argv) {
    judge::Arguments arguments;
    return judge::run_program(
        argc, argv, "gen", "Writes case files for the judge.", [&](judge::CommandLine& program) {
            program.flag("--all", arguments.all, "Every exercise");
            program.flag("--check", arguments.checks,
                         "Prove that the shipped files are what --all writes");
            program.flag("--force", arguments.overwrites, "Replace files that differ");
            program.option("--out", arguments.out, "DIR", "Where to write");
            program.on_run([&] { return judge::run(arguments); });
        });
}
