#include "cli/commands.hpp"
#include "command/output.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"
#include "workspace/workspace.hpp"

namespace judge {

void add_init_command(CommandLine& program) {
    const auto folder = std::make_shared<std::string>();
    CommandLine command =
        program.command("init", "Write a student's workspace; nothing is overwritten");
    command.required("folder", *folder, "DIR", "Where to write it");
    command.examples({"{} init ~/huffman"});
    command.on_run([folder] {
        const Initialised outcome = write_workspace(*folder);
        print({Paragraph{"", tr(outcome.kept == 0 ? "init.done" : "init.done-keeping", *folder,
                                outcome.written, outcome.kept)},
               Verbatim{fmt::format("{} check {}", invoked_name(),
                                    shell_quote((fs::path(*folder) / "exercises").string()))}});
        return exit_passed;
    });
}

}  // namespace judge
